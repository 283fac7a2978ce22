package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.wasm.types.MemoryLimits;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.clone.AgentCluster;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One agent's handle on a <a href="https://webassembly.github.io/threads/js-api/#memories">memory</a>. */
@WebInterface("Memory")
final class MemoryObject extends PlatformObject implements AgentCluster.Shareable {
    private final GlobalScope scope;
    private final LinearMemory memory;
    private @Nullable JsObject buffer;
    private int bufferPages;

    @Constructor
    MemoryObject(@Current GlobalScope scope, Dictionary descriptor) {
        this(scope, new LinearMemory(limitsOf(scope, descriptor), scope));
    }

    MemoryObject(GlobalScope scope, LinearMemory memory) {
        this.scope = scope;
        this.memory = memory;
    }

    private static MemoryLimits limitsOf(GlobalScope scope, Dictionary descriptor) {
        requireShortAddresses(scope, descriptor);
        double initial = descriptor.number("initial", 0);
        double maximum = descriptor.number("maximum", MemoryLimits.MAX_PAGES);
        if (maximum < initial || maximum > MemoryLimits.MAX_PAGES) {
            throw JsError.range("A memory needs initial <= maximum <= " + MemoryLimits.MAX_PAGES + " pages.");
        }
        if (descriptor.flag("shared") && descriptor.value("maximum").isEmpty()) {
            throw JsError.type("If shared is true, maximum property should be defined.");
        }
        return new MemoryLimits((int) initial, (int) maximum, descriptor.flag("shared"));
    }

    static void requireShortAddresses(GlobalScope scope, Dictionary descriptor) {
        if (descriptor.string("address").equals(Optional.of("i64"))) {
            throw WasmValues.absent(scope, "WebAssembly's 64-bit addresses");
        }
    }

    LinearMemory memory() {
        return memory;
    }

    @Getter
    JsObject buffer() {
        // Another thread may have grown a shared memory.
        if (buffer == null || bufferPages != memory.pages()) {
            bufferPages = memory.pages();
            buffer = memory.limits().shared()
                    ? scope.realm()
                            .newSharedArrayBuffer(memory.block(), memory.bytes().capacity())
                            .freeze()
                    : scope.realm().newPinnedArrayBuffer(memory.bytes().slice());
        }
        return buffer;
    }

    @Operation
    int grow(long pages) {
        int before = tryToGrow(pages);
        if (before < 0) {
            throw JsError.range("WebAssembly.Memory.grow(): Maximum memory size exceeded");
        }
        return before;
    }

    /** Returns the old number of pages, or -1. */
    int tryToGrow(long pages) {
        int before = memory.pages();
        if (!memory.grow(pages, scope)) {
            return -1;
        }
        if (buffer != null && !buffer.isShared()) {
            buffer.detach();
        }
        buffer = null;
        return before;
    }

    @Override
    public AgentCluster.Share share() {
        LinearMemory shared = memory;
        if (!shared.limits().shared()) {
            throw DomException.dataClone("A WebAssembly.Memory that is not shared could not be cloned.");
        }
        return new AgentCluster.Share(
                "WebAssembly.Memory",
                true,
                shared,
                receiver -> new MemoryObject(receiver, shared).toJs(receiver.realm()));
    }
}

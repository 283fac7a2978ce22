package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.Memory;
import com.dylibso.chicory.wasm.types.MemoryLimits;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.SharedBlock;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;

/** A memory's bytes. They lie in one piece, so that an ArrayBuffer can show them, with room to grow. */
final class LinearMemory {
    static final int MAX_PAGES = 16_384;

    private final MemoryLimits limits;
    private final SharedBlock block;
    private ByteBuffer bytes;

    /** Throws a RangeError if there is no room. */
    LinearMemory(MemoryLimits limits, GlobalScope scope) {
        this.limits = limits;
        block = new SharedBlock(allocate(limits.initialPages(), scope)
                .orElseThrow(() -> JsError.range("WebAssembly.Memory(): could not allocate memory")));
        bytes = firstPages(limits.initialPages());
    }

    private static Optional<ByteBuffer> allocate(int pages, GlobalScope scope) {
        if (pages > MAX_PAGES) {
            scope.warnOfLimit("a WebAssembly memory may have " + (Memory.bytes(MAX_PAGES) >> 20) + " MB");
            return Optional.empty();
        }
        try {
            return Optional.of(ByteBuffer.allocateDirect(Memory.bytes(pages)));
        } catch (OutOfMemoryError full) {
            scope.warnOfLimit("the WebAssembly memories of a process may together be as large as its heap");
            return Optional.empty();
        }
    }

    private ByteBuffer firstPages(int pages) {
        return block.bytes().slice(0, Memory.bytes(pages)).order(ByteOrder.LITTLE_ENDIAN);
    }

    MemoryLimits limits() {
        return limits;
    }

    SharedBlock block() {
        return block;
    }

    ByteBuffer bytes() {
        return bytes;
    }

    int pages() {
        return bytes.capacity() / Memory.PAGE_SIZE;
    }

    /** Returns whether it could. */
    boolean grow(long more, GlobalScope scope) {
        if (pages() + more > limits.maximumPages()) {
            return false;
        }
        int wanted = pages() + (int) more;
        if (wanted > block.bytes().capacity() / Memory.PAGE_SIZE) {
            // Allocators ask for a page at a time, so the room doubles.
            int room = Math.max(wanted, Math.min(2 * pages(), Math.min(limits.maximumPages(), MAX_PAGES)));
            Optional<ByteBuffer> larger = allocate(room, scope);
            if (larger.isEmpty()) {
                return false;
            }
            block.moveTo(larger.get().put(0, bytes, 0, bytes.capacity()));
        }
        bytes = firstPages(wanted);
        return true;
    }
}

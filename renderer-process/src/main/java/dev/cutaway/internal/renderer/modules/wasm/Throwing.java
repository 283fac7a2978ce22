package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.ChicoryInterruptedException;
import com.dylibso.chicory.runtime.Instance;
import com.dylibso.chicory.runtime.WasmException;
import com.dylibso.chicory.wasm.ChicoryException;
import com.dylibso.chicory.wasm.UnlinkableException;
import com.dylibso.chicory.wasm.WasmModule;
import com.dylibso.chicory.wasm.types.TagSection;
import com.dylibso.chicory.wasm.types.TagType;
import com.dylibso.chicory.wasm.types.TypeSection;
import com.dylibso.chicory.wasm.types.ValType;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Carries exceptions and traps between script and WebAssembly. */
final class Throwing {
    /** Holds an agent's {@code WebAssembly.JSTag}. */
    private record ScriptTag(TagObject tag) {}

    /** What a script threw, in the form that WebAssembly's handlers catch. */
    private static final class FromScript extends WasmException {
        private static final long serialVersionUID = 1L;

        final ScriptException original;

        FromScript(Instance instance, int tag, long[] payload, ScriptException original) {
            super(instance, tag, payload);
            this.original = original;
        }
    }

    private Throwing() {}

    static TagObject scriptTag(GlobalScope scope) {
        return scope.agent()
                .supplements()
                .get(ScriptTag.class, () -> new ScriptTag(new TagObject(List.of(ValType.ExternRef))))
                .tag();
    }

    /** Runs WebAssembly for a script. */
    static <T> T fromWasm(GlobalScope scope, Supplier<T> code) {
        try {
            return code.get();
        } catch (FromScript passing) {
            throw passing.original;
        } catch (WasmException thrown) {
            TagObject tag = RunningInstance.of(thrown.instance()).tag(thrown.tagIdx());
            JsValue[] payload = WasmValues.of(scope).toScript(thrown.args(), tag.parameters(), thrown.instance());
            throw new ThrownValue(
                    tag.equals(scriptTag(scope))
                            ? payload[0]
                            : new ExceptionObject(tag, List.of(payload)).toJs(scope.realm()));
        } catch (UnlinkableException misfit) {
            throw JsError.link(String.valueOf(misfit.getMessage()));
        } catch (ChicoryInterruptedException stopped) {
            throw stopped;
        } catch (ChicoryException trap) {
            throw trap.getCause() instanceof StackOverflowError
                    ? JsError.range(JsError.STACK_OVERFLOW)
                    : JsError.trap(String.valueOf(trap.getMessage()));
        }
    }

    /** Runs script for an instance. */
    static <T> T fromScript(GlobalScope scope, Instance caller, Supplier<T> script) {
        try {
            return script.get();
        } catch (ScriptException thrown) {
            JsValue value = thrown.toJs(scope.realm());
            ExceptionObject exception = (value instanceof JsObject object
                            ? object.unwrap(ExceptionObject.class)
                            : Optional.<ExceptionObject>empty())
                    .orElseGet(() -> new ExceptionObject(scriptTag(scope), List.of(value)));
            long[] payload = WasmValues.of(scope)
                    .toWasm(exception.payload(), exception.tag().parameters(), caller);
            for (int tag = 0; tag < caller.imports().tagCount() + caller.tagCount(); tag++) {
                if (caller.tag(tag).equals(exception.tag().tag())) {
                    throw new FromScript(caller, tag, payload, thrown);
                }
            }
            throw new FromScript(strangerWith(exception.tag()), 0, payload, thrown);
        }
    }

    /** Chicory names a tag by its place in an instance, so one that the caller lacks gets an instance of its own. */
    private static Instance strangerWith(TagObject tag) {
        return Instance.builder(WasmModule.builder()
                        .setTypeSection(TypeSection.builder()
                                .addFunctionType(tag.tag().type())
                                .build())
                        .setTagSection(TagSection.builder()
                                .addTagType(new TagType((byte) 0, 0))
                                .build())
                        .withValidation(false)
                        .build())
                .build();
    }
}

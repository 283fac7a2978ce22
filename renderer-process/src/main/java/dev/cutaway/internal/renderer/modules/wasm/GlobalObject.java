package dev.cutaway.internal.renderer.modules.wasm;

import com.dylibso.chicory.runtime.GlobalInstance;
import com.dylibso.chicory.wasm.types.MutabilityType;
import com.dylibso.chicory.wasm.types.ValType;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.Optional;

/** https://webassembly.github.io/spec/js-api/#globals */
@WebInterface("Global")
final class GlobalObject extends PlatformObject {
    private final WasmValues values;
    private final GlobalInstance global;

    @Constructor
    GlobalObject(@Current GlobalScope scope, Dictionary descriptor, Optional<JsValue> initial) {
        values = WasmValues.of(scope);
        ValType type = WasmValues.typeNamed(descriptor.string("value").orElseThrow());
        global = new GlobalInstance(
                values.defaultOf(type),
                0,
                type,
                descriptor.flag("mutable") ? MutabilityType.Var : MutabilityType.Const);
        initial.ifPresent(this::store);
    }

    GlobalObject(GlobalScope scope, GlobalInstance global) {
        values = WasmValues.of(scope);
        this.global = global;
    }

    GlobalInstance global() {
        return global;
    }

    @Getter
    JsValue value() {
        return values.toScript(global.getValue(), global.getType(), global.getInstance());
    }

    @Setter
    void setValue(JsValue value) {
        if (global.getMutabilityType() == MutabilityType.Const) {
            throw JsError.type("Can't set the value of an immutable global.");
        }
        store(value);
    }

    @Operation
    JsValue valueOf() {
        return value();
    }

    private void store(JsValue value) {
        if (global.getInstance() == null) {
            global.setInstance(WasmValues.homeOf(value));
        }
        global.setValue(values.toWasm(value, global.getType(), global.getInstance()));
    }
}

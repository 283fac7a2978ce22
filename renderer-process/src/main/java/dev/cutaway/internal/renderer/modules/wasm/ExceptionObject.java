package dev.cutaway.internal.renderer.modules.wasm;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;

/** https://webassembly.github.io/spec/js-api/#exceptions */
@WebInterface("Exception")
final class ExceptionObject extends PlatformObject {
    private final TagObject tag;
    private final List<JsValue> payload;
    private JsValue stack = JsNullish.UNDEFINED;

    @Constructor
    ExceptionObject(@Current GlobalScope scope, TagObject tag, List<JsValue> payload, Dictionary options) {
        this(tag, converted(scope, tag, payload));
        if (options.flag("traceStack")) {
            stack = scope.realm().construct("Error").get("stack");
        }
    }

    ExceptionObject(TagObject tag, List<JsValue> payload) {
        this.tag = tag;
        this.payload = payload;
    }

    private static List<JsValue> converted(GlobalScope scope, TagObject tag, List<JsValue> payload) {
        if (tag.equals(Throwing.scriptTag(scope))
                || payload.size() != tag.parameters().size()) {
            throw JsError.type("The values do not match the tag's parameters.");
        }
        WasmValues values = WasmValues.of(scope);
        return List.of(values.toScript(values.toWasm(payload, tag.parameters(), null), tag.parameters(), null));
    }

    TagObject tag() {
        return tag;
    }

    List<JsValue> payload() {
        return payload;
    }

    @Operation
    JsValue getArg(TagObject expected, long index) {
        if (!is(expected)) {
            throw JsError.type("First argument does not match the exception's tag.");
        }
        if (index >= payload.size()) {
            throw JsError.range("The exception has no value at index " + index + ".");
        }
        return payload.get((int) index);
    }

    @Operation
    boolean is(TagObject expected) {
        return tag.equals(expected);
    }

    @Getter
    JsValue stack() {
        return stack;
    }
}

package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The functions that one window has been given for objects of other origins. They are its own, so that it learns nothing of the other realm. */
final class CrossOriginMethods {
    private final Map<Key, JsObject> functions = new HashMap<>();

    private record Key(OriginGuardedObject owner, String name) {}

    static JsObject of(Window caller, OriginGuardedObject owner, String name, Consumer<List<JsValue>> body) {
        return caller.crossOriginMethods()
                .functions
                .computeIfAbsent(
                        new Key(owner, name),
                        unused -> caller.realm().newFunction(name, arguments -> {
                            body.accept(arguments);
                            return JsNullish.UNDEFINED;
                        }));
    }

    static JsValue firstOf(List<JsValue> arguments) {
        if (arguments.isEmpty()) {
            throw JsError.type("1 argument required, but only 0 present.");
        }
        return arguments.get(0);
    }
}

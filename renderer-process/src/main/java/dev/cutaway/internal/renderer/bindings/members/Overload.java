package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.types.Parameter;
import dev.cutaway.internal.renderer.bindings.types.TypeContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One signature of a member, and the code that it leads to. */
public record Overload(Invoker invoker, int number, List<Parameter> parameters) {
    public static Overload of(Invoker invoker, int number, Parameter... parameters) {
        return new Overload(invoker, number, List.of(parameters));
    }

    public @Nullable Object invoke(Call call) {
        return invoker.invoke(number, call);
    }

    /** The arguments as their types, with the defaults of those that are missing. */
    public List<JsValue> convert(List<JsValue> given, TypeContext context) {
        int count = isVariadic() ? Math.max(given.size(), parameters.size() - 1) : parameters.size();
        List<JsValue> converted = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            converted.add(parameter(i).convert(i < given.size() ? given.get(i) : JsNullish.UNDEFINED, context));
        }
        while (converted.size() > given.size()
                && converted.get(converted.size() - 1).isUndefined()) {
            converted.remove(converted.size() - 1);
        }
        return converted;
    }

    Parameter parameter(int index) {
        return parameters.get(Math.min(index, parameters.size() - 1));
    }

    int fewest() {
        int count = parameters.size();
        while (count > 0 && parameters.get(count - 1).presence() != Parameter.Presence.REQUIRED) {
            count--;
        }
        return count;
    }

    int most() {
        return isVariadic() ? Integer.MAX_VALUE : parameters.size();
    }

    private boolean isVariadic() {
        return !parameters.isEmpty() && parameter(parameters.size()).presence() == Parameter.Presence.VARIADIC;
    }
}

package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An operation's argument, or a dictionary's member.
 *
 * @param fallback the default, as {@link TypeContext#toJs} takes it
 */
public record Parameter(
        String name,
        IdlType type,
        Presence presence,
        @Nullable Object fallback) {
    /** How many values it takes: one, at most one, or any number. */
    public enum Presence {
        REQUIRED,
        OPTIONAL,
        VARIADIC
    }

    public static Parameter required(String name, IdlType type) {
        return new Parameter(name, type, Presence.REQUIRED, null);
    }

    public static Parameter optional(String name, IdlType type) {
        return new Parameter(name, type, Presence.OPTIONAL, null);
    }

    public static Parameter variadic(String name, IdlType type) {
        return new Parameter(name, type, Presence.VARIADIC, null);
    }

    public Parameter or(Object fallback) {
        return new Parameter(name, type, presence, fallback);
    }

    /** Undefined if it was left out and has no default. */
    public JsValue convert(JsValue value, TypeContext context) {
        if (!isLeftOut(value)) {
            return type.convert(value, context);
        } else if (fallback instanceof List) {
            return context.newSequence(List.of());
        }
        return fallback == null ? value : type.convert(context.toJs(fallback), context);
    }

    public Match match(JsValue value, TypeContext context) {
        return isLeftOut(value) ? Match.LEFT_OUT : type.match(value, context);
    }

    private boolean isLeftOut(JsValue value) {
        return presence == Presence.OPTIONAL && value.isUndefined();
    }
}

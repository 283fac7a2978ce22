package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.JsValue;
import org.jspecify.annotations.Nullable;

/** A string or a boolean that <a href="https://html.spec.whatwg.org/#reflect">reflects</a> a content attribute. */
public record ReflectedText(String name, Kind kind) implements Invoker {
    /** The attribute's type. */
    public enum Kind {
        STRING,
        NULLABLE_STRING,
        URL,
        BOOLEAN
    }

    @Override
    public @Nullable Object invoke(int member, Call call) {
        ContentAttributes element = (ContentAttributes) call.self();
        if (member == GET) {
            return switch (kind) {
                case STRING -> element.attribute(name).orElse("");
                case NULLABLE_STRING -> element.attribute(name);
                case URL -> element.urlAttribute(name);
                case BOOLEAN -> element.attribute(name).isPresent();
            };
        }
        JsValue value = call.argument(0);
        if (kind == Kind.BOOLEAN ? !value.toBoolean() : value.isNullish()) {
            element.removeAttribute(name);
        } else {
            element.setAttribute(name, kind == Kind.BOOLEAN ? "" : value.toText());
        }
        return null;
    }
}

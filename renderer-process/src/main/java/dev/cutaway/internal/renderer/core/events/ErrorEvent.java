package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;

/** Reports an <a href="https://html.spec.whatwg.org/multipage/webappapis.html#errorevent">uncaught exception</a>. */
@WebInterface("ErrorEvent")
public final class ErrorEvent extends Event {
    private final String message;
    private final SourcePosition position;
    private final JsValue error;

    public ErrorEvent(String message, SourcePosition position, JsValue error) {
        this("error", EventInit.CANCELABLE, message, position, error);
    }

    public ErrorEvent(String type, EventInit init, String message, SourcePosition position, JsValue error) {
        super(type, init);
        this.message = message;
        this.position = position;
        this.error = error;
    }

    @Constructor
    ErrorEvent(String type, Dictionary init) {
        super(type, init);
        message = init.string("message").orElse("");
        position = new SourcePosition(
                init.string("filename").orElse(""), (int) init.number("lineno", 0), (int) init.number("colno", 0));
        error = init.value("error").orElse(JsNullish.UNDEFINED);
    }

    @Getter
    public String message() {
        return message;
    }

    @Getter
    public String filename() {
        return position.url();
    }

    @Getter
    public int lineno() {
        return position.line();
    }

    @Getter
    public int colno() {
        return position.column();
    }

    @Getter
    JsValue error() {
        return error;
    }

    /** A global scope's {@code onerror} takes five arguments, and cancels by returning true. */
    private boolean isForGlobalHandler() {
        return currentTarget() instanceof EventScope && type().equals("error");
    }

    @Override
    protected List<?> handlerArguments() {
        return isForGlobalHandler() ? List.of(message, filename(), lineno(), colno(), error) : super.handlerArguments();
    }

    @Override
    protected void handlerReturned(JsValue result) {
        if (result.equals(new JsBoolean(isForGlobalHandler()))) {
            preventDefault();
        }
    }
}

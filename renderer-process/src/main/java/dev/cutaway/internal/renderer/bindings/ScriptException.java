package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;

/** An exception that scripts can catch. Any other is a fault of Cutaway's own. */
public abstract sealed class ScriptException extends RuntimeException implements JsConvertible
        permits DomException, JsError, ThrownValue {
    private static final long serialVersionUID = 1L;

    ScriptException(String description) {
        super(description, null, false, false);
    }

    /** What a console prints after "Uncaught", such as "TypeError: x is not a function". */
    public String description() {
        return String.valueOf(getMessage());
    }

    /** Where a script threw it. */
    public Optional<SourcePosition> position() {
        return Optional.empty();
    }
}

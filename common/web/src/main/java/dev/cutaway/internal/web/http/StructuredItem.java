package dev.cutaway.internal.web.http;

import java.util.Map;
import java.util.Optional;

/**
 * A member of a structured field, with its parameters.
 *
 * @param value a {@link Token}, String, Boolean, Long, BigDecimal, {@link Binary}, or the List of an inner list's items
 */
public record StructuredItem(Object value, Map<String, Object> parameters) {
    /** A bare word, as opposed to a quoted string. */
    public record Token(String text) {}

    /** A byte sequence, still in base 64. */
    public record Binary(String base64) {}

    public Optional<String> token() {
        return value instanceof Token token ? Optional.of(token.text()) : Optional.empty();
    }

    public Optional<String> string() {
        return value instanceof String text ? Optional.of(text) : Optional.empty();
    }

    public Optional<Boolean> bool() {
        return value instanceof Boolean truth ? Optional.of(truth) : Optional.empty();
    }

    public Optional<String> stringParameter(String name) {
        return parameters.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }
}

package dev.cutaway.formats;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A step's {@code expect}: what must hold when the step ends.
 *
 * @param json the keys that the step has, in the file's order
 */
public record Expectations(JsonObject json) {
    /** The URL whose document the step's frame shows. */
    public Optional<String> url() {
        return json.optionalString("url");
    }

    /** The URL whose error page the step's frame shows. */
    public Optional<String> errorPage() {
        return json.optionalString("errorPage");
    }

    /** Kinds of {@link Warning} that the step gave; it may have given others. */
    public Optional<List<String>> warnings() {
        return strings("warnings");
    }

    /** How many processes the frames of all open tabs live in. */
    public OptionalInt processes() {
        return json.optionalInt("processes");
    }

    /** How many matches a {@code find} step counted. */
    public OptionalInt matches() {
        return json.optionalInt("matches");
    }

    /** Lines that were printed in this order; others may come between. An empty list allows none. */
    public Optional<List<String>> console() {
        return strings("console");
    }

    /** Names of events that happened in this order; others may come between. */
    public Optional<List<String>> events() {
        return strings("events");
    }

    /** The types of exactly the dialogs that were shown. */
    public Optional<List<String>> dialogs() {
        return strings("dialogs");
    }

    private Optional<List<String>> strings(String key) {
        return json.containsKey(key) ? Optional.of(json.strings(key)) : Optional.empty();
    }
}

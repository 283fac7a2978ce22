package dev.cutaway.formats;

/**
 * Something that limits how far a step can be trusted.
 *
 * @param json all fields, also those that this version does not know
 */
public record Warning(JsonObject json) {
    /** Starts one from its required fields. */
    public static Warning of(String kind, String text) {
        return new Warning(JsonObject.empty().with("kind", kind).with("text", text));
    }

    /** Such as {@code not-simulated}, {@code limit}, {@code hang} or {@code no-rest}. */
    public String kind() {
        return json.string("kind");
    }

    /** What happened, and where. */
    public String text() {
        return json.string("text");
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(kind(), text());
    }
}

package dev.cutaway.formats;

/**
 * How one key of a step's {@code expect} came out.
 *
 * @param json all fields, also those that this version does not know
 */
public record ExpectationResult(JsonObject json) {
    /** Starts one from its required fields. */
    public static ExpectationResult of(String key, boolean held, String expected, String actual) {
        return new ExpectationResult(JsonObject.empty()
                .with("key", key)
                .with("held", held)
                .with("expected", expected)
                .with("actual", actual));
    }

    /** The key, such as {@code url}. */
    public String key() {
        return json.string("key");
    }

    /** Whether it held. */
    public boolean held() {
        return json.flag("held");
    }

    /** What the scenario expects, as text. */
    public String expected() {
        return json.string("expected");
    }

    /** What happened, as text. */
    public String actual() {
        return json.string("actual");
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(key(), held(), expected(), actual());
    }
}

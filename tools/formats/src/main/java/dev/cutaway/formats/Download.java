package dev.cutaway.formats;

/**
 * A response that the browser saved and did not show.
 *
 * @param json all fields, also those that this version does not know
 */
public record Download(JsonObject json) {
    /** Starts one from its required fields. */
    public static Download of(String url) {
        return new Download(JsonObject.empty().with("url", url));
    }

    /** Where it came from. */
    public String url() {
        return json.string("url");
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(url());
    }
}

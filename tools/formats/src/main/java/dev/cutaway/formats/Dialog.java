package dev.cutaway.formats;

import java.util.Optional;

/**
 * A dialog that the browser showed.
 *
 * @param json all fields, also those that this version does not know
 */
public record Dialog(JsonObject json) {
    /** Starts one from its required fields. */
    public static Dialog of(String type) {
        return new Dialog(JsonObject.empty().with("type", type));
    }

    /** {@code alert}, {@code confirm}, {@code prompt}, {@code beforeunload}, or the browser's own {@code permission} and {@code identity}. */
    public String type() {
        return json.string("type");
    }

    /** The page's text, or empty. */
    public String message() {
        return json.optionalString("message").orElse("");
    }

    /** Whether it was accepted. */
    public boolean accepted() {
        return json.flag("accepted");
    }

    /** The id of the frame that asked for it. */
    public Optional<String> frame() {
        return json.optionalString("frame");
    }

    /** A copy with {@link #message} set. */
    public Dialog withMessage(String message) {
        return new Dialog(json.with("message", message));
    }

    /** A copy with {@link #accepted} set. */
    public Dialog withAccepted(boolean accepted) {
        return new Dialog(json.with("accepted", accepted ? true : null));
    }

    /** A copy with {@link #frame} set. */
    public Dialog withFrame(String frame) {
        return new Dialog(json.with("frame", frame));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(type(), message(), accepted(), frame());
    }
}

package dev.cutaway.formats;

/**
 * A question that a lesson asks before a step, and the answer that it gives after it.
 *
 * @param json all fields, also those that this version does not know
 */
public record Prediction(JsonObject json) {
    /** Starts one from its required fields. */
    public static Prediction of(String question, String answer) {
        return new Prediction(JsonObject.empty().with("question", question).with("answer", answer));
    }

    /** What the reader should predict. */
    public String question() {
        return json.string("question");
    }

    /** What happens, and why. */
    public String answer() {
        return json.string("answer");
    }
}

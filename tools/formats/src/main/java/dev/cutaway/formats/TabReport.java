package dev.cutaway.formats;

/**
 * An open tab at the end of a step.
 *
 * @param json all fields, also those that this version does not know
 */
public record TabReport(JsonObject json) {
    /** A tab with its place in its history and its main frame. */
    public static TabReport of(int tab, int historyIndex, int historyLength, FrameReport frame) {
        JsonObject history = JsonObject.empty().with("index", historyIndex).with("length", historyLength);
        return new TabReport(
                JsonObject.empty().with("tab", tab).with("history", history).with("frame", frame.json()));
    }

    /** Its number. Tabs and popups count from 1 in order of creation. */
    public int tab() {
        return json.intValue("tab");
    }

    /** The current entry of its session history, counted from 0. */
    public int historyIndex() {
        return json.object("history").intValue("index");
    }

    /** How many entries its session history has. */
    public int historyLength() {
        return json.object("history").intValue("length");
    }

    /** Its main frame. */
    public FrameReport frame() {
        return new FrameReport(json.object("frame"));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(tab(), historyIndex(), historyLength());
        frame().check();
    }
}

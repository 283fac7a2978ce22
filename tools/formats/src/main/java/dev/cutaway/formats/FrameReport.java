package dev.cutaway.formats;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A frame and its descendants at the end of a step.
 *
 * @param json all fields, also those that this version does not know
 */
public record FrameReport(JsonObject json) {

    /** What a frame shows. */
    public enum State {
        /** Its document. */
        OK,
        /** The browser's error page. */
        ERROR,
        /** Nothing, since its process died. */
        CRASHED;

        /** The word in the report. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Starts a frame without children. */
    public static FrameReport of(String url, State state) {
        return new FrameReport(
                JsonObject.empty().with("url", url).with("state", state).with("children", List.of()));
    }

    /** What it shows. */
    public State state() {
        return switch (json.string("state")) {
            case "ok" -> State.OK;
            case "error" -> State.ERROR;
            case "crashed" -> State.CRASHED;
            default -> throw new FormatException("a frame's `state` must be ok, error or crashed");
        };
    }

    /** The committed URL; for an error page, the one that failed. */
    public String url() {
        return json.optionalString("url").orElse("");
    }

    /** The name of its process. A crashed frame may have none. */
    public Optional<String> process() {
        return json.optionalString("process");
    }

    /** The operating system's id for that process. */
    public OptionalLong pid() {
        return json.optionalLong("pid");
    }

    /** Its id in events, such as {@code F1}. */
    public Optional<String> id() {
        return json.optionalString("id");
    }

    /** The {@code name} attribute of its iframe. */
    public Optional<String> name() {
        return json.optionalString("name");
    }

    /** The document's origin. */
    public Optional<String> origin() {
        return json.optionalString("origin");
    }

    /** The frames within, in the document order of their elements. */
    public List<FrameReport> children() {
        return json.objects("children", FrameReport::new);
    }

    /** A copy with {@link #url} set. */
    public FrameReport withUrl(String url) {
        return new FrameReport(json.with("url", url));
    }

    /** A copy with {@link #process} set. */
    public FrameReport withProcess(String process) {
        return new FrameReport(json.with("process", process));
    }

    /** A copy with {@link #pid} set. */
    public FrameReport withPid(long pid) {
        return new FrameReport(json.with("pid", pid));
    }

    /** A copy with {@link #id} set. */
    public FrameReport withId(String id) {
        return new FrameReport(json.with("id", id));
    }

    /** A copy with {@link #name} set. */
    public FrameReport withName(String name) {
        return new FrameReport(json.with("name", name));
    }

    /** A copy with {@link #origin} set. */
    public FrameReport withOrigin(String origin) {
        return new FrameReport(json.with("origin", origin));
    }

    /** A copy with {@link #children} set. */
    public FrameReport withChildren(List<FrameReport> children) {
        return new FrameReport(json.withObjects("children", children, FrameReport::json));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(url(), process(), pid(), id(), name(), origin(), state());
        children().forEach(FrameReport::check);
    }
}

package dev.cutaway.formats;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One thing that happened in one process.
 *
 * @param json all fields, also those that this version does not know
 */
public record Event(JsonObject json) {
    /** Starts one from its required fields. */
    public static Event of(long id, long time, String process, String kind, String name) {
        return new Event(JsonObject.empty()
                .with("id", id)
                .with("time", time)
                .with("process", process)
                .with("kind", kind)
                .with("name", name));
    }

    /** Unique in the run. */
    public long id() {
        return json.longValue("id");
    }

    /** Simulated milliseconds since the run began. */
    public long time() {
        return json.longValue("time");
    }

    /** The name of the process in which it happened. */
    public String process() {
        return json.string("process");
    }

    /** Such as {@code message}, {@code decision}, {@code navigation} or {@code state}. */
    public String kind() {
        return json.string("kind");
    }

    /** Such as {@code DidStartNavigation} or {@code ProcessSelection}. */
    public String name() {
        return json.string("name");
    }

    /** The id of the earlier event that led to it. */
    public OptionalLong cause() {
        return json.optionalLong("cause");
    }

    /** The process to which a message went. */
    public Optional<String> to() {
        return json.optionalString("to");
    }

    /** The details, which depend on the name. */
    public JsonObject data() {
        return json.object("data");
    }

    /** The reason for a decision, in one sentence. */
    public Optional<String> why() {
        return json.optionalString("why");
    }

    /** A copy with {@link #cause} set. */
    public Event withCause(long cause) {
        return new Event(json.with("cause", cause));
    }

    /** A copy with {@link #to} set. */
    public Event withTo(String to) {
        return new Event(json.with("to", to));
    }

    /** A copy with {@link #data} set. */
    public Event withData(Map<String, ?> data) {
        return new Event(json.with("data", data));
    }

    /** A copy with {@link #why} set. */
    public Event withWhy(String why) {
        return new Event(json.with("why", why));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(id(), time(), process(), kind(), name(), cause(), to(), data(), why());
    }
}

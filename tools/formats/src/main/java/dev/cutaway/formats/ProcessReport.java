package dev.cutaway.formats;

import java.util.Optional;

/**
 * One process of the run.
 *
 * @param json all fields, also those that this version does not know
 */
public record ProcessReport(JsonObject json) {
    /** Starts one from its required fields. */
    public static ProcessReport of(String name, String type, long pid) {
        return new ProcessReport(
                JsonObject.empty().with("name", name).with("type", type).with("pid", pid));
    }

    /** Its name for the whole run, such as {@code B} or {@code R1}. */
    public String name() {
        return json.string("name");
    }

    /** {@code browser}, {@code renderer}, {@code gpu}, {@code network} or another service's name. */
    public String type() {
        return json.string("type");
    }

    /** What the simulated browser calls it, such as {@code socket} or {@code rdd} in Firefox. By default, its {@link #type}. */
    public String role() {
        return json.optionalString("role").orElseGet(this::type);
    }

    /** The operating system's id for it, or for its host if it has no JVM of its own. */
    public long pid() {
        return json.longValue("pid");
    }

    /** The site or origin to which a renderer is locked. */
    public Optional<String> lock() {
        return json.optionalString("lock");
    }

    /** How it ended, if before the run did: {@code exited}, {@code crashed} or {@code killed}. */
    public Optional<String> exit() {
        return json.optionalString("exit");
    }

    /** A copy with {@link #lock} set. */
    public ProcessReport withLock(String lock) {
        return new ProcessReport(json.with("lock", lock));
    }

    /** A copy with {@link #exit} set. */
    public ProcessReport withExit(String exit) {
        return new ProcessReport(json.with("exit", exit));
    }

    /** Reads every field, so that a damaged file fails when it is read and not when it is used. */
    void check() {
        Fields.read(name(), type(), role(), pid(), lock(), exit());
    }
}

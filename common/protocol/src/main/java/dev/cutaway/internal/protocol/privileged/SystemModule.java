package dev.cutaway.internal.protocol.privileged;

/** A module that only script with the system principal can import. */
public record SystemModule(String url, String text) {
    /** Where a scenario's own modules are. */
    public static final String FOLDER = "resource://scenario/";

    @Override
    public String toString() {
        return url;
    }
}

package dev.cutaway.internal.protocol.plugin;

import java.util.List;

/** The browser's answer to a {@link FileCall}. */
public sealed interface FileAnswer {
    enum Fault {
        BAD_ARGUMENT,
        NOT_FOUND,
        EXISTS,
        NOT_A_FILE,
        NOT_A_DIRECTORY,
        NOT_EMPTY,
        NO_QUOTA,
        NO_ACCESS,
        FAILED
    }

    record Entry(String name, boolean directory, long size) {}

    record Done() implements FileAnswer {}

    record Entries(List<Entry> entries) implements FileAnswer {}

    record Content(byte[] bytes) implements FileAnswer {}

    record Space(long usage, long quota) implements FileAnswer {}

    record Refused(Fault fault, String why) implements FileAnswer {}
}

package dev.cutaway.internal.protocol.plugin;

import java.util.Optional;

/** What an instance asks of one of its origin's file systems. It never says whose that is. */
public sealed interface FileCall {
    record Find(String path) implements FileCall {}

    record ListDirectory(String path) implements FileCall {}

    record Read(String path, long offset, int length) implements FileCall {}

    /** @param offset empty to replace the whole file */
    record Write(String path, Optional<Long> offset, byte[] content) implements FileCall {}

    record MakeDirectory(String path) implements FileCall {}

    record Rename(String from, String to) implements FileCall {}

    record Delete(String path) implements FileCall {}

    record Measure() implements FileCall {}
}

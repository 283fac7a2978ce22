package dev.cutaway.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a response's {@code file} names. */
sealed interface Attachment {
    /** A copy. */
    byte[] bytes();

    /** A large file stays on disk, so that a long clip costs no memory. */
    static Attachment of(Path file) throws IOException {
        return Files.size(file) > 1 << 20 ? new OnDisk(file) : of(Files.readAllBytes(file));
    }

    static Attachment of(byte[] bytes) {
        return new Loaded(ByteBuffer.wrap(bytes));
    }

    record Loaded(ByteBuffer content) implements Attachment {
        @Override
        public byte[] bytes() {
            byte[] copy = new byte[content.capacity()];
            content.get(0, copy);
            return copy;
        }
    }

    record OnDisk(Path file) implements Attachment {
        @Override
        public byte[] bytes() {
            try {
                return Files.readAllBytes(file);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + file, e);
            }
        }
    }
}

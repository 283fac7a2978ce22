package dev.cutaway.internal.network.http;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.protocol.network.ByteRange;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects a real server's body: in memory while it is small, and then in a temporary file. The system deletes that
 * when it is closed, which is when the body is no longer reachable, or its process ends.
 */
final class Spool {
    private static final int LEADING_BYTES = 4096;

    private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable FileChannel file;
    private long length;

    long length() {
        return length;
    }

    void append(byte[] bytes) throws IOException {
        length += bytes.length;
        if (file != null) {
            write(file, bytes);
            return;
        }
        memory.writeBytes(bytes);
        if (length > Body.MOST_IN_MEMORY) {
            file = FileChannel.open(
                    Files.createTempFile("cutaway-body", null),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
            write(file, memory.toByteArray());
        }
    }

    Body finish() {
        byte[] bytes = memory.toByteArray();
        return file == null ? Body.of(bytes) : new Spooled(file, length, Arrays.copyOf(bytes, LEADING_BYTES));
    }

    /** Gives the disk's space back at once. */
    void discard() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException nothingToSave) {
            file = null;
        }
    }

    private static void write(FileChannel file, byte[] bytes) throws IOException {
        for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
            file.write(rest);
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Spooled(FileChannel file, long length, byte[] leadingBytes) implements Body {
        @Override
        public byte[] read(ByteRange range) throws IOException {
            byte[] bytes = new byte[range.length()];
            for (ByteBuffer into = ByteBuffer.wrap(bytes); into.hasRemaining(); ) {
                if (file.read(into, range.start() + into.position()) < 0) {
                    throw new EOFException("its temporary file was cut short");
                }
            }
            return bytes;
        }
    }
}

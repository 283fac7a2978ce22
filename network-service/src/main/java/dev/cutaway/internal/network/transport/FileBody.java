package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.ByteRange;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;

/** A stretch of a file. It holds no descriptor between reads, so nobody has to close it. */
final class FileBody implements Body {
    private static final int LEADING_BYTES = 4096;

    private final Path file;
    private final FileTime modified;
    private final long start;
    private final long length;
    private final byte[] leadingBytes;

    private FileBody(Path file, long start, long length) throws IOException {
        this.file = file;
        this.modified = Files.getLastModifiedTime(file);
        this.start = start;
        this.length = length;
        this.leadingBytes = read(new ByteRange(0, (int) Math.min(length, LEADING_BYTES)));
    }

    static Body of(Path file) throws IOException {
        return of(file, 0, Files.size(file));
    }

    /** A short stretch is read at once, so that a cached copy outlives a change to its file. */
    static Body of(Path file, long start, long length) throws IOException {
        Body body = new FileBody(file, start, length);
        return length > MOST_IN_MEMORY ? body : Body.of(body.read(new ByteRange(0, (int) length)));
    }

    @Override
    public long length() {
        return length;
    }

    @Override
    public byte[] read(ByteRange range) throws IOException {
        if (!Files.getLastModifiedTime(file).equals(modified)) {
            throw new IOException("its file has changed");
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[range.length()];
            in.seek(start + range.start());
            in.readFully(bytes);
            return bytes;
        }
    }

    @Override
    public byte[] leadingBytes() {
        return leadingBytes;
    }
}

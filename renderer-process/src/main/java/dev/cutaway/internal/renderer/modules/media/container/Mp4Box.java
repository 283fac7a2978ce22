package dev.cutaway.internal.renderer.modules.media.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A box of ISO/IEC 14496-12: where it starts, where its content starts, and where it ends.
 *
 * @param piece the part of the file that was read for it, in which the other positions count
 * @param pieceStart where that part lies in the file
 */
record Mp4Box(byte[] piece, long pieceStart, String type, int start, int contentStart, int end) {
    /** The type and the sizes with which every box begins. */
    record Header(String type, int length, int boxLength) {
        static final int SHORTEST = 8;

        /** @param room how many bytes lie between the box's start and its parent's end */
        static Header read(byte[] piece, int at, long room) {
            ByteBuffer bytes = ByteBuffer.wrap(piece);
            long size = Integer.toUnsignedLong(bytes.getInt(at));
            int length = size == 1 ? 2 * SHORTEST : SHORTEST;
            size = size == 1 ? bytes.getLong(at + SHORTEST) : size == 0 ? room : size;
            String type = new String(piece, at + 4, 4, ISO_8859_1).replaceAll("[^ -~]", "?");
            if (size < length || size > room) {
                throw new BadMedia(
                        "it is truncated: its '%s' box should have %d bytes, and has %d".formatted(type, size, room));
            }
            return new Header(type, length, (int) size);
        }
    }

    long positionInFile() {
        return pieceStart + start;
    }

    /** With its header. */
    byte[] whole() {
        return Arrays.copyOfRange(piece, start, end);
    }

    ByteBuffer content() {
        return ByteBuffer.wrap(piece).slice(contentStart, end - contentStart);
    }

    /** The content after the version and the flags. */
    ByteBuffer fields() {
        return content().position(4);
    }

    int version() {
        return content().get(0);
    }

    boolean hasFlag(int flag) {
        return (content().getInt(0) & flag) != 0;
    }

    /** The first field after the times of creation and change: a header's timescale, or its track's id. */
    int afterDates() {
        return content().getInt(version() == 1 ? 20 : 12);
    }

    /** The ticks per second of a track. */
    int timescale() {
        int timescale = get("mdia/mdhd").afterDates();
        if (timescale <= 0) {
            throw new BadMedia("a track has no timescale");
        }
        return timescale;
    }

    String text(int offset) {
        return new String(bytes(content().position(offset), 4), ISO_8859_1);
    }

    /** The same box, whose children begin after so many bytes of fields. */
    Mp4Box skipping(int bytes) {
        return new Mp4Box(piece, pieceStart, type, start, contentStart + bytes, end);
    }

    List<Mp4Box> children() {
        List<Mp4Box> children = new ArrayList<>();
        for (int at = contentStart; at + Header.SHORTEST <= end; ) {
            Header header = Header.read(piece, at, end - at);
            children.add(new Mp4Box(piece, pieceStart, header.type, at, at + header.length, at + header.boxLength));
            at += header.boxLength;
        }
        return children;
    }

    List<Mp4Box> all(String name) {
        return children().stream().filter(box -> box.type.equals(name)).toList();
    }

    /** By a path such as {@code mdia/hdlr}. */
    Optional<Mp4Box> find(String path) {
        Optional<Mp4Box> found = Optional.of(this);
        for (String name : path.split("/")) {
            found = found.flatMap(box -> box.all(name).stream().findFirst());
        }
        return found;
    }

    Mp4Box get(String path) {
        return find(path).orElseThrow(() -> new BadMedia("it is truncated or damaged: it has no '" + path + "' box"));
    }

    static byte[] bytes(ByteBuffer from, int count) {
        if (count > from.remaining()) {
            throw new BufferUnderflowException();
        }
        byte[] bytes = new byte[count];
        from.get(bytes);
        return bytes;
    }
}

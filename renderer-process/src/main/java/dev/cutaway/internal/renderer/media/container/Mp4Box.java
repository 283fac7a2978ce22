package dev.cutaway.internal.renderer.media.container;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A box of ISO/IEC 14496-12: where in the file it starts, where its content starts, and where it ends. */
record Mp4Box(byte[] file, String type, int start, int contentStart, int end) {
    static Mp4Box of(byte[] file) {
        return new Mp4Box(file, "file", 0, 0, file.length);
    }

    ByteBuffer content() {
        return ByteBuffer.wrap(file).slice(contentStart, end - contentStart);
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

    String text(int offset) {
        return new String(bytes(content().position(offset), 4), ISO_8859_1);
    }

    /** The same box, whose children begin after so many bytes of fields. */
    Mp4Box skipping(int bytes) {
        return new Mp4Box(file, type, start, contentStart + bytes, end);
    }

    List<Mp4Box> children() {
        List<Mp4Box> children = new ArrayList<>();
        ByteBuffer bytes = ByteBuffer.wrap(file);
        for (int at = contentStart; at + 8 <= end; ) {
            long size = Integer.toUnsignedLong(bytes.getInt(at));
            int header = size == 1 ? 16 : 8;
            size = size == 1 ? bytes.getLong(at + 8) : size == 0 ? end - at : size;
            String name = new String(file, at + 4, 4, ISO_8859_1).replaceAll("[^ -~]", "?");
            if (size < header || size > end - at) {
                throw new BadMedia("it is truncated: its '%s' box should have %d bytes, and has %d"
                        .formatted(name, size, end - at));
            }
            children.add(new Mp4Box(file, name, at, at + header, at + (int) size));
            at += (int) size;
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

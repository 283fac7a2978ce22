package dev.cutaway.integration.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The first eight bytes choose what is read from the rest. What could be read survives being written and read again. */
final class PickleTarget implements FuzzTarget {
    private static final int FIELDS = 8;

    private static final List<BiConsumer<PickleReader, Pickle>> COPIES = List.of(
            (in, out) -> out.writeBool(in.readBool()),
            (in, out) -> out.writeInt(in.readInt()),
            (in, out) -> out.writeUInt32(in.readUInt32()),
            (in, out) -> out.writeInt64(in.readInt64()),
            (in, out) -> out.writeDouble(in.readDouble()),
            (in, out) -> out.writeString(in.readString()),
            (in, out) -> out.writeString16(in.readString16()),
            (in, out) -> out.writeBytes(in.readBytes()),
            (in, out) -> out.writeFloat(in.readFloat()),
            (in, out) -> out.writeInt(in.readCount()),
            (in, out) -> {
                int mark = in.pushLimit(in.readInt());
                out.writeInt(in.remaining());
                while (in.remaining() > 0) {
                    out.writeInt(in.readInt());
                }
                in.popLimit(mark);
            });

    @Override
    public List<byte[]> seeds() {
        byte[] pickle = new Pickle()
                .writeBool(true)
                .writeInt(-1)
                .writeUInt32(7)
                .writeInt64(1L << 40)
                .writeDouble(0.5)
                .writeString("é😀")
                .writeString16("\uD800x")
                .writeBytes(new byte[] {1, 2, 3})
                .toByteArray();
        return List.of(ByteBuffer.allocate(FIELDS + pickle.length)
                .put(new byte[] {0, 1, 2, 3, 4, 5, 6, 7})
                .put(pickle)
                .array());
    }

    @Override
    public void check(byte[] input) {
        Choices choices = new Choices(input);
        List<BiConsumer<PickleReader, Pickle>> fields =
                Stream.generate(() -> choices.of(COPIES)).limit(FIELDS).toList();
        byte[] bytes = choices.rest();
        byte[] written;
        try {
            written = copy(bytes, fields);
        } catch (MalformedMessageException refused) {
            return;
        }
        // Only padding, and the bits of a NaN, may differ from the input.
        assertEquals(bytes.length, written.length);
        assertArrayEquals(written, copy(written, fields));
    }

    private static byte[] copy(byte[] bytes, List<BiConsumer<PickleReader, Pickle>> fields) {
        PickleReader in = new PickleReader(bytes);
        Pickle out = new Pickle();
        fields.forEach(field -> field.accept(in, out));
        in.expectEnd();
        return out.toByteArray();
    }
}

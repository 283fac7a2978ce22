package dev.cutaway.integration.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.bindings.MessageWriter;
import dev.cutaway.ipc.wire.IpcMethod;
import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The decoder of every method of every interface, for calls and replies. It refuses with a {@link MalformedMessageException}, or gives
 * values that can be traced and passed on. Two bytes choose the method.
 */
final class MessageTarget implements FuzzTarget {
    private record Decoder(Bindings<?> type, IpcMethod method, boolean isReply) {
        Object[] read(byte[] payload) {
            MessageReader in = new MessageReader(payload, Unattached.HANDLES);
            return isReply ? new Object[] {type.decodeReply(method, in)} : type.decodeArguments(method, in);
        }

        byte[] write(Object[] values) {
            MessageWriter out = new MessageWriter();
            if (isReply) {
                type.encodeReply(method, values[0], out);
            } else {
                type.encodeArguments(method, values, out);
            }
            return out.toByteArray();
        }

        String describe(Object[] values) {
            return isReply ? type.describeReply(method, values[0]) : type.describe(method, values);
        }

        Object[] make(Values values) {
            Method declared = Interfaces.declaration(type, method);
            return isReply
                    ? new Object[] {
                        values.of(((ParameterizedType) declared.getGenericReturnType()).getActualTypeArguments()[0])
                    }
                    : values.argumentsOf(declared);
        }
    }

    private final List<Decoder> decoders = new ArrayList<>();

    MessageTarget() {
        for (Bindings<?> type : Interfaces.ALL) {
            for (IpcMethod method : type.methods()) {
                decoders.add(new Decoder(type, method, false));
                if (method.hasReply()) {
                    decoders.add(new Decoder(type, method, true));
                }
            }
        }
    }

    /** A well-formed message for each decoder, or an empty one if its records refuse every try. */
    @Override
    public List<byte[]> seeds() {
        try (Simulation simulation = Simulation.builder().start()) {
            return simulation.call(() -> IntStream.range(0, decoders.size())
                    .mapToObj(index -> seed(index, simulation.browser().mainSequence()))
                    .toList());
        }
    }

    private byte[] seed(int index, Sequence sequence) {
        Decoder decoder = decoders.get(index);
        byte[] payload = new Pickle().toByteArray();
        for (byte[] choices : Seeds.random(20, 200)) {
            try {
                payload = decoder.write(decoder.make(new Values(new Choices(choices), sequence, Map.of())));
                break;
            } catch (Values.Unmakeable refused) {
                // The next choices may do.
            }
        }
        return ByteBuffer.allocate(Short.BYTES + payload.length)
                .putShort((short) index)
                .put(payload)
                .array();
    }

    @Override
    public void check(byte[] input) {
        Choices choices = new Choices(input);
        Decoder decoder = choices.of(decoders);
        Object[] values;
        try {
            values = decoder.read(choices.rest());
        } catch (MalformedMessageException refused) {
            return;
        }
        String text = decoder.describe(values);
        byte[] passedOn = decoder.write(values);
        assertEquals(passedOn.length, decoder.write(decoder.read(passedOn)).length, text);
    }
}

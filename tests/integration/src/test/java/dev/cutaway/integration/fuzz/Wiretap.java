package dev.cutaway.integration.fuzz;

import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.wire.IpcMethod;
import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.PickleReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Sits on the wires of a run. It learns values from the messages that pass, and can damage a message of one process. */
final class Wiretap implements UnaryOperator<byte[]> {
    private static final int MOST_OF_A_TYPE = 12;

    private final Map<Class<?>, List<Object>> seen = new HashMap<>();
    private final Map<Integer, Bindings<?>> types = new HashMap<>();
    private final Consumer<String> log;
    private Node sender;
    private int messagesToSpare = -1;
    private int word;
    private int value;

    Wiretap(Consumer<String> log) {
        this.log = log;
        Interfaces.ALL.forEach(type -> types.put(type.id(), type));
    }

    Map<Class<?>, List<Object>> seen() {
        return seen;
    }

    /** Overwrites four bytes in one of the next messages of a process, be it a call or a reply. */
    void damageSoon(Node process, Choices choices) {
        sender = process;
        messagesToSpare = choices.below(16);
        word = choices.below(256);
        value = choices.of(List.of(0, 1, 2, 3, 7, -1, 0x2E2E2E2E, 0x7FF80000, Integer.MAX_VALUE, Integer.MIN_VALUE));
    }

    @Override
    public byte[] apply(byte[] frame) {
        ByteBuffer bytes = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
        int payload = Integer.BYTES + bytes.getInt(0);
        if (payload == frame.length) {
            return frame;
        }
        PickleReader head = new PickleReader(frame, 0, payload);
        Object unusedPortKindAndNumber = List.of(head.readInt64(), head.readInt(), head.readInt64());
        Bindings<?> type = types.get(head.readInt());
        int methodId = head.readInt();
        int unusedEndpoint = head.readInt();
        boolean isReply = (head.readInt() & Header.IS_REPLY) != 0;
        if (type == null || methodId < 0) {
            return frame;
        }
        IpcMethod method = type.method(methodId);
        // A node sends while it holds its own lock.
        if (sender != null && Thread.holdsLock(sender) && messagesToSpare-- == 0) {
            int at = word % ((frame.length - payload) / Integer.BYTES);
            log.accept("%s sets word %d of %s to %d".formatted(sender.name(), at, method.name(), value));
            bytes.putInt(payload + at * Integer.BYTES, value);
        } else {
            listen(type, method, isReply, Arrays.copyOfRange(frame, payload, frame.length));
        }
        return frame;
    }

    private void listen(Bindings<?> type, IpcMethod method, boolean isReply, byte[] payload) {
        try {
            MessageReader in = new MessageReader(payload, Unattached.HANDLES);
            learn(isReply ? type.decodeReply(method, in) : Arrays.asList(type.decodeArguments(method, in)));
        } catch (MalformedMessageException unreadable) {
            // There are enough others to learn from.
        }
    }

    /** Returns whether the value can be sent again, which a handle cannot. */
    private boolean learn(Object value) {
        if (value == null || value instanceof Transferable) {
            return false;
        }
        Stream<?> parts = value instanceof Optional<?> optional
                ? optional.stream()
                : value instanceof Collection<?> items
                        ? items.stream()
                        : value instanceof Record
                                ? Stream.of(value.getClass().getRecordComponents())
                                        .map(part -> Innards.field(value, part.getName()))
                                : Stream.empty();
        boolean reusable = parts.map(this::learn).reduce(true, Boolean::logicalAnd);
        if (reusable && (value instanceof Record || value instanceof UUID)) {
            List<Object> known = seen.computeIfAbsent(value.getClass(), unused -> new ArrayList<>());
            known.remove(value);
            known.add(value);
            if (known.size() > MOST_OF_A_TYPE) {
                known.remove(0);
            }
        }
        return reusable;
    }
}

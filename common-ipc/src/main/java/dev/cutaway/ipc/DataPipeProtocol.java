package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Attachment;
import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.internal.ports.Message;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * What the two ends of a data pipe say. The reader grants credit, and the writer never sends more.
 * A long stream moves to a ring of shared memory, so that its messages carry only lengths.
 */
final class DataPipeProtocol {
    /** The most bytes that are under way at once, and the size of the ring. */
    static final int WINDOW = 1024 * 1024;

    static final int CREDIT = 1;
    static final int BYTES = 2;
    static final int RING = 3;
    static final int BYTES_IN_RING = 4;
    static final int END = 5;

    private DataPipeProtocol() {}

    static Message message(Sequence from, int kind, ByteBuffer payload, List<Attachment> attachments) {
        return new Message(new Header(-1, kind, 0, 0, 0, from.cause()), payload, attachments, from.node.name());
    }

    static Message count(Sequence from, int kind, int count) {
        return message(from, kind, ByteBuffer.allocate(Integer.BYTES).putInt(0, count), List.of());
    }

    /** The count in a message, or -1 if it holds none. */
    static int countIn(Message message) {
        ByteBuffer payload = message.payload();
        return payload.remaining() == Integer.BYTES ? payload.getInt(payload.position()) : -1;
    }

    /** Reports a message that makes no sense here, and returns the reason for ending the pipe. */
    static DisconnectReason refuse(Sequence at, Message message) {
        String problem = "a data pipe got a message that its protocol does not allow";
        message.discard();
        at.node.reportBadMessage(message.sender(), problem);
        return new DisconnectReason(DisconnectReason.Kind.BAD_MESSAGE, problem);
    }
}

package dev.cutaway.ipc.internal.ports;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Frames as bytes: a pickle with the routing and the header, then a message's own pickle. */
final class FrameCodec {
    private static final int MESSAGE = 0;
    private static final int CLOSED = 1;
    private static final int MOVED = 2;
    private static final int REROUTED = 3;
    private static final int RETIRE = 4;
    private static final int BROKEN = 5;
    private static final int PEER_MISSING = 6;
    private static final int DISMISS = 7;

    private final Node node;
    private final Node.Setup setup;
    private final AttachmentCodec attachments;

    FrameCodec(Node node, Node.Setup setup) {
        this.node = node;
        this.setup = setup;
        this.attachments = new AttachmentCodec(node);
    }

    /** Encodes a frame, which moves the ports that are attached to it. */
    byte[] encode(Address to, Frame frame) {
        Pickle out = new Pickle().writeInt64(to.port());
        if (frame instanceof Frame.Numbered numbered) {
            if (numbered.item() instanceof Message message) {
                return encodeMessage(out.writeInt(MESSAGE).writeInt64(numbered.number()), message, to.process());
            } else if (numbered.item() instanceof Item.Closed closed) {
                out.writeInt(CLOSED).writeInt64(numbered.number());
                out.writeInt(closed.code()).writeString(closed.description()).writeInt64(closed.cause());
            } else if (numbered.item() instanceof Item.Moved moved) {
                out.writeInt(MOVED).writeInt64(numbered.number());
                out.writeString(moved.process()).writeInt64(moved.port());
            } else if (numbered.item() instanceof Item.Rerouted rerouted) {
                out.writeInt(REROUTED).writeInt64(numbered.number());
                out.writeString(rerouted.process()).writeInt64(rerouted.port());
            }
        } else if (frame instanceof Frame.Retire retire) {
            out.writeInt(RETIRE).writeInt64(retire.count());
        } else if (frame instanceof Frame.Broken broken) {
            out.writeInt(BROKEN).writeInt(broken.code()).writeString(broken.description());
        } else {
            out.writeInt(frame instanceof Frame.Dismiss ? DISMISS : PEER_MISSING);
        }
        return out.toByteArray();
    }

    /** Decodes a frame, takes in the ports that are attached to it, and routes it. */
    void decode(String from, byte[] bytes) {
        long headBytes = bytes.length < Integer.BYTES
                ? Long.MAX_VALUE
                : Integer.BYTES
                        + Integer.toUnsignedLong(ByteBuffer.wrap(bytes)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .getInt());
        if (headBytes > bytes.length) {
            throw new MalformedMessageException("a frame of " + bytes.length + " bytes is shorter than its header");
        }
        PickleReader in = new PickleReader(bytes, 0, (int) headBytes);
        Address to = new Address(setup.name(), in.readInt64());
        int kind = in.readInt();
        Frame frame = switch (kind) {
            case MESSAGE ->
                new Frame.Numbered(
                        in.readInt64(),
                        decodeMessage(
                                in, from, ByteBuffer.wrap(bytes, (int) headBytes, bytes.length - (int) headBytes)));
            case CLOSED ->
                new Frame.Numbered(in.readInt64(), new Item.Closed(in.readInt(), in.readString(), in.readInt64()));
            case MOVED -> new Frame.Numbered(in.readInt64(), new Item.Moved(in.readString(), in.readInt64()));
            case REROUTED -> new Frame.Numbered(in.readInt64(), new Item.Rerouted(in.readString(), in.readInt64()));
            case RETIRE -> new Frame.Retire(in.readInt64());
            case BROKEN -> new Frame.Broken(in.readInt(), in.readString());
            case PEER_MISSING -> new Frame.PeerMissing();
            case DISMISS -> new Frame.Dismiss();
            default -> throw new MalformedMessageException("there is no frame of the kind " + kind);
        };
        node.route(to, frame);
    }

    private byte[] encodeMessage(Pickle out, Message message, String process) {
        Header header = message.header();
        out.writeInt(header.interfaceId()).writeInt(header.methodId()).writeInt(header.endpoint());
        out.writeInt(header.flags()).writeInt64(header.request()).writeInt64(header.cause());
        boolean passedOn = !message.sender().equals(setup.name());
        out.writeBool(passedOn);
        if (passedOn) {
            out.writeString(message.sender());
        }
        attachments.write(message.attachments(), process, out);
        ByteBuffer payload = message.payload();
        byte[] bytes = new byte[out.size() + payload.remaining()];
        out.asByteBuffer().get(bytes, 0, out.size());
        payload.get(payload.position(), bytes, out.size(), payload.remaining());
        return bytes;
    }

    private Message decodeMessage(PickleReader in, String from, ByteBuffer payload) {
        Header header =
                new Header(in.readInt(), in.readInt(), in.readInt(), in.readInt(), in.readInt64(), in.readInt64());
        String claimedSender = in.readBool() ? in.readString() : from;
        // Any other process could use the claim to have an innocent one killed.
        String sender = from.equals(setup.broker()) ? claimedSender : from;
        return new Message(header, payload, attachments.read(in), sender);
    }
}

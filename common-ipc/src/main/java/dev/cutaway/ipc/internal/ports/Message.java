package dev.cutaway.ipc.internal.ports;

import java.nio.ByteBuffer;
import java.util.List;

/** A header, a payload in pickle format, and attachments. */
public final class Message implements Item {
    private static final int OVERHEAD_BYTES = 128;

    private final Header header;
    private final ByteBuffer payload;
    private final List<Attachment> attachments;
    private final String sender;

    /** Makes a message, whose payload is the remainder of a heap buffer that nobody changes. */
    public Message(Header header, ByteBuffer payload, List<Attachment> attachments, String sender) {
        this.header = header;
        this.payload = payload;
        this.attachments = attachments;
        this.sender = sender;
    }

    /** The header. */
    public Header header() {
        return header;
    }

    /** The payload. Do not move its position. */
    public ByteBuffer payload() {
        return payload;
    }

    /** What travels with it. */
    public List<Attachment> attachments() {
        return attachments;
    }

    /** The process that answers for these bytes. */
    public String sender() {
        return sender;
    }

    /** Roughly how much memory it holds while it waits. */
    public int weight() {
        return OVERHEAD_BYTES + payload.remaining();
    }

    /** Lets go of the attachments of a message that will never be read. */
    public void discard() {
        for (Attachment attachment : attachments) {
            attachment.discard();
        }
    }
}

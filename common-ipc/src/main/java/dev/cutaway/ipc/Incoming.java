package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.internal.ports.Message;
import dev.cutaway.ipc.wire.Handle;
import dev.cutaway.ipc.wire.MessageReader;
import java.nio.ByteBuffer;
import java.util.List;

/** A message that has found its endpoint, with its attachments as handles. */
record Incoming(Message message, List<Handle> handles) {
    Header header() {
        return message.header();
    }

    MessageReader reader() {
        ByteBuffer payload = message.payload();
        return new MessageReader(
                payload.array(), payload.arrayOffset() + payload.position(), payload.remaining(), handles);
    }
}

package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.internal.ports.Message;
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

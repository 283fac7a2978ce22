package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.protocol.network.ByteRange;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.DataPipeWriter;
import dev.cutaway.ipc.Sequence;
import java.io.IOException;
import java.util.function.Consumer;

/** Feeds a body into a data pipe, no faster than the other end reads it. */
final class BodyPump {
    private static final int CHUNK_BYTES = 256 << 10;

    private final Body body;
    private final DataPipeWriter writer;
    private final Consumer<IOException> onFailure;
    private long sent;

    private BodyPump(Body body, DataPipeWriter writer, Consumer<IOException> onFailure) {
        this.body = body;
        this.writer = writer;
        this.onFailure = onFailure;
    }

    static DataPipe open(Sequence sequence, Body body, Consumer<IOException> onFailure) {
        DataPipeWriter writer = DataPipeWriter.create(sequence);
        new BodyPump(body, writer, onFailure).pump();
        return writer.pipe();
    }

    private void pump() {
        try {
            while (sent < body.length() && writer.isWritable()) {
                ByteRange chunk = new ByteRange(sent, (int) Math.min(CHUNK_BYTES, body.length() - sent));
                writer.write(body.read(chunk));
                sent = chunk.end();
            }
        } catch (IOException unreadable) {
            onFailure.accept(unreadable);
            writer.abort("the body can no longer be read");
            return;
        }
        if (sent == body.length()) {
            writer.close();
        } else {
            writer.whenWritable(this::pump);
        }
    }
}

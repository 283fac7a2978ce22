package dev.cutaway.internal.simulation;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.EventId;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.internal.access.MessageObserver;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;

/** Puts a process's calls and replies into its trace. */
record MessageTrace(Tracer tracer) implements MessageObserver {
    private static final int MOST_PAYLOAD_BYTES = 64;

    @Override
    public long callSent(String method, String toProcess, Map<String, String> arguments, ByteBuffer bytes) {
        return sent(method, toProcess, arguments, bytes);
    }

    @Override
    public long replySent(String method, String toProcess, String result, ByteBuffer bytes) {
        return sent(method + ".Reply", toProcess, result.isEmpty() ? Map.of() : Map.of("result", result), bytes);
    }

    @Override
    public void arrived(long message) {
        tracer.messageArrived(new EventId(message));
    }

    @Override
    public long cause() {
        return tracer.currentCause().value();
    }

    @Override
    public void setCause(long cause) {
        tracer.causeWhatFollows(new EventId(cause));
    }

    private long sent(String name, String toProcess, Map<String, String> arguments, ByteBuffer bytes) {
        int size = bytes.remaining();
        byte[] start = new byte[Math.min(size, MOST_PAYLOAD_BYTES)];
        bytes.get(start);
        Data data = Data.of(
                "arguments", arguments, "size", size, "payload", HexFormat.of().formatHex(start));
        return tracer.messageSent(name, toProcess, data).value();
    }
}

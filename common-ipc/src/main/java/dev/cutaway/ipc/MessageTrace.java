package dev.cutaway.ipc;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.EventId;
import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageWriter;
import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.wire.IpcMethod;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Puts calls and replies into the trace, in processes that keep one. */
final class MessageTrace {
    private static final int MOST_PAYLOAD_BYTES = 64;

    private MessageTrace() {}

    /** Records a call, and returns the event for its header. */
    static long call(
            Sequence from,
            Endpoint endpoint,
            Bindings<?> type,
            IpcMethod method,
            @Nullable Object[] arguments,
            MessageWriter out) {
        if (from.tracer == null) {
            return 0;
        }
        Data data = describe(type.describeArguments(method, arguments), out);
        return from.tracer
                .messageSent(method.name(), endpoint.peerProcess(), data)
                .value();
    }

    /** Records a reply, and returns the event for its header. */
    static long reply(
            Sequence from,
            Endpoint endpoint,
            Bindings<?> type,
            IpcMethod method,
            @Nullable Object reply,
            MessageWriter out) {
        if (from.tracer == null) {
            return 0;
        }
        String result = type.describeReply(method, reply);
        Data data = describe(result.isEmpty() ? Data.of() : Data.of("result", result), out);
        return from.tracer
                .messageSent(method.name() + ".Reply", endpoint.peerProcess(), data)
                .value();
    }

    private static Data describe(Object arguments, MessageWriter out) {
        byte[] start = new byte[Math.min(out.size(), MOST_PAYLOAD_BYTES)];
        out.asByteBuffer().get(start);
        return Data.of(
                "arguments",
                arguments,
                "size",
                out.size(),
                "payload",
                HexFormat.of().formatHex(start));
    }

    static void arrived(Sequence at, Header header) {
        if (at.tracer != null && header.cause() != 0) {
            at.tracer.messageArrived(new EventId(header.cause()));
        }
    }
}

package dev.cutaway.ipc;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.EventId;
import dev.cutaway.ipc.internal.ports.Header;
import dev.cutaway.ipc.wire.InterfaceType;
import dev.cutaway.ipc.wire.IpcMethod;
import org.jspecify.annotations.Nullable;

/** Puts calls and replies into the trace, in processes that keep one. */
final class MessageTrace {
    private MessageTrace() {}

    /** Records a call, and returns the event for its header. */
    static long call(
            Sequence from,
            Endpoint endpoint,
            InterfaceType<?> type,
            IpcMethod method,
            @Nullable Object[] arguments,
            int size) {
        if (from.tracer == null) {
            return 0;
        }
        Data data = Data.of("arguments", type.describeArguments(method, arguments), "size", size);
        return from.tracer
                .messageSent(method.name(), endpoint.peerProcess(), data)
                .value();
    }

    /** Records a reply, and returns the event for its header. */
    static long reply(
            Sequence from,
            Endpoint endpoint,
            InterfaceType<?> type,
            IpcMethod method,
            @Nullable Object reply,
            int size) {
        if (from.tracer == null) {
            return 0;
        }
        String result = type.describeReply(method, reply);
        Data data = Data.of("arguments", result.isEmpty() ? Data.of() : Data.of("result", result), "size", size);
        return from.tracer
                .messageSent(method.name() + ".Reply", endpoint.peerProcess(), data)
                .value();
    }

    static void arrived(Sequence at, Header header) {
        if (at.tracer != null && header.cause() != 0) {
            at.tracer.messageArrived(new EventId(header.cause()));
        }
    }
}

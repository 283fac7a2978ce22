package dev.cutaway.ipc.wire;

import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.CallSink;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.bindings.MessageWriter;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Joins a proxy to a decoder with nothing but bytes between them. */
final class Wire implements CallSink {
    private final InterfaceType<?> senderType;
    private final MessageWriter message = new MessageWriter();
    private IpcMethod method;

    private Wire(InterfaceType<?> senderType) {
        this.senderType = senderType;
    }

    /** Encodes the one call that is made on a proxy. */
    static <T> Wire of(InterfaceType<T> type, Consumer<T> call) {
        Wire wire = new Wire(type);
        call.accept(Bindings.of(type).newProxy(wire));
        return wire;
    }

    @Override
    public void send(IpcMethod called, Object[] arguments) {
        method = called;
        Bindings.of(senderType).encodeArguments(called, arguments, message);
    }

    @Override
    public <R> CompletableFuture<R> call(IpcMethod called, Object[] arguments) {
        send(called, arguments);
        return new CompletableFuture<>();
    }

    IpcMethod method() {
        return method;
    }

    byte[] bytes() {
        return message.toByteArray();
    }

    MessageReader reader() {
        return new MessageReader(bytes(), message.handles());
    }

    Object[] decodeAs(InterfaceType<?> receiverType) {
        return Bindings.of(receiverType)
                .decodeArguments(Bindings.of(receiverType).method(method.id()), reader());
    }

    Object[] decode() {
        return decodeAs(senderType);
    }

    String printAs(InterfaceType<?> receiverType) {
        return receiverType.describe(Bindings.of(receiverType).method(method.id()), decodeAs(receiverType));
    }

    String print() {
        return printAs(senderType);
    }
}

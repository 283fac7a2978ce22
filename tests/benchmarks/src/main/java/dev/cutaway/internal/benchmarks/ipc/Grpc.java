package dev.cutaway.internal.benchmarks.ipc;

import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * grpc-java, with a call for each message or with all messages on one stream. Each round trip starts
 * from the reply to the last, on the event loop, as it does for this library.
 */
final class Grpc implements Contender {
    private final Process server;
    private final ManagedChannel channel;
    private final boolean streaming;
    private final StreamObserver<byte[]> stream;
    private final byte[] message = new byte[MESSAGE_BYTES];
    private final byte[] wantsEcho = new byte[MESSAGE_BYTES];
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private volatile Runnable onReply = () -> {};
    private volatile CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final StreamObserver<byte[]> replies =
            GrpcServer.observer(reply -> onReply.run(), failure -> done.completeExceptionally(failure));

    Grpc(boolean streaming) throws IOException {
        this.streaming = streaming;
        server = ServerJvm.command(GrpcServer.class).start();
        InetSocketAddress address = new InetSocketAddress(
                InetAddress.getLoopbackAddress(), Integer.parseInt(ServerJvm.awaitAddress(server)));
        channel = NettyChannelBuilder.forAddress(address)
                .usePlaintext()
                .directExecutor()
                .disableRetry()
                .build();
        stream = ClientCalls.asyncBidiStreamingCall(channel.newCall(GrpcServer.STREAM, CallOptions.DEFAULT), replies);
        wantsEcho[0] = 1;
    }

    @Override
    public void roundTrips(long[] nanos) {
        Rally rally = new Rally(nanos, this::echo);
        onReply = rally::onReply;
        done = rally.done;
        rally.serve();
        done.join();
    }

    @Override
    public void oneWay(int messages) {
        AtomicInteger awaited = new AtomicInteger(streaming ? 1 : messages);
        done = new CompletableFuture<>();
        onReply = () -> {
            if (awaited.decrementAndGet() == 0) {
                done.complete(true);
            }
        };
        for (int i = 1; i < messages; i++) {
            if (streaming) {
                stream.onNext(message);
            } else {
                ClientCalls.asyncUnaryCall(channel.newCall(GrpcServer.DROP, CallOptions.DEFAULT), message, replies);
            }
        }
        echo();
        done.join();
    }

    @Override
    public void bulk(int chunks) {
        done = new CompletableFuture<>();
        onReply = () -> done.complete(true);
        for (int i = 0; i < chunks; i++) {
            stream.onNext(chunk);
        }
        stream.onNext(wantsEcho);
        done.join();
    }

    @Override
    public void close() throws IOException {
        channel.shutdownNow();
        server.getOutputStream().close();
    }

    private void echo() {
        if (streaming) {
            stream.onNext(wantsEcho);
        } else {
            ClientCalls.asyncUnaryCall(channel.newCall(GrpcServer.ECHO, CallOptions.DEFAULT), message, replies);
        }
    }
}

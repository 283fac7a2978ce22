package dev.cutaway.internal.benchmarks.ipc;

import io.grpc.MethodDescriptor;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.function.Consumer;

/** A grpc-java server on loopback with direct executors, and plain bytes in place of protobuf. */
final class GrpcServer {
    static final MethodDescriptor<byte[], byte[]> ECHO = method("Echo", MethodDescriptor.MethodType.UNARY);
    static final MethodDescriptor<byte[], byte[]> DROP = method("Drop", MethodDescriptor.MethodType.UNARY);
    /** Echoes the messages whose first byte is not 0. */
    static final MethodDescriptor<byte[], byte[]> STREAM = method("Stream", MethodDescriptor.MethodType.BIDI_STREAMING);

    private GrpcServer() {}

    public static void main(String[] arguments) throws IOException {
        ServerServiceDefinition service = ServerServiceDefinition.builder("bench")
                .addMethod(ECHO, ServerCalls.asyncUnaryCall(GrpcServer::reply))
                .addMethod(DROP, ServerCalls.asyncUnaryCall((request, out) -> reply(new byte[0], out)))
                .addMethod(
                        STREAM,
                        ServerCalls.asyncBidiStreamingCall(out -> observer(
                                request -> {
                                    if (request[0] != 0) {
                                        out.onNext(request);
                                    }
                                },
                                failure -> {})))
                .build();
        Server server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                .directExecutor()
                .addService(service)
                .build()
                .start();
        ServerJvm.announceAndServe(Integer.toString(server.getPort()));
        server.shutdownNow();
    }

    static StreamObserver<byte[]> observer(Consumer<byte[]> onMessage, Consumer<Throwable> onFailure) {
        return new StreamObserver<>() {
            @Override
            public void onNext(byte[] message) {
                onMessage.accept(message);
            }

            @Override
            public void onError(Throwable failure) {
                onFailure.accept(failure);
            }

            @Override
            public void onCompleted() {}
        };
    }

    private static void reply(byte[] reply, StreamObserver<byte[]> out) {
        out.onNext(reply);
        out.onCompleted();
    }

    private static MethodDescriptor<byte[], byte[]> method(String name, MethodDescriptor.MethodType type) {
        return MethodDescriptor.newBuilder(new Bytes(), new Bytes())
                .setFullMethodName("bench/" + name)
                .setType(type)
                .build();
    }

    private static final class Bytes implements MethodDescriptor.Marshaller<byte[]> {
        @Override
        public InputStream stream(byte[] bytes) {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public byte[] parse(InputStream in) {
            try {
                byte[] bytes = new byte[in.available()];
                in.readNBytes(bytes, 0, bytes.length);
                return bytes;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}

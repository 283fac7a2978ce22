package dev.cutaway.internal.benchmarks.ipc;

import java.io.EOFException;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** The floor: a blocking Unix socket with direct buffers, one write for each message, and no encoding. */
final class RawSocket implements Contender {
    private static final byte ECHO = 0;
    private static final byte DROP = 1;
    private static final byte CHUNK_FOLLOWS = 2;

    private final SocketChannel socket;
    private final ByteBuffer message = ByteBuffer.allocateDirect(MESSAGE_BYTES);
    private final ByteBuffer chunk = ByteBuffer.allocateDirect(CHUNK_BYTES);

    RawSocket() throws IOException {
        Path folder = Files.createTempDirectory("bench-");
        Path address = folder.resolve("s");
        try (ServerSocketChannel listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            listener.bind(UnixDomainSocketAddress.of(address));
            ServerJvm.awaitAddress(
                    ServerJvm.command(RawSocket.class, address.toString()).start());
            socket = listener.accept();
        } finally {
            Files.deleteIfExists(address);
            Files.delete(folder);
        }
    }

    public static void main(String[] arguments) throws IOException {
        ByteBuffer message = ByteBuffer.allocateDirect(MESSAGE_BYTES);
        ByteBuffer chunk = ByteBuffer.allocateDirect(CHUNK_BYTES);
        try (SocketChannel socket = SocketChannel.open(UnixDomainSocketAddress.of(arguments[0]))) {
            ServerJvm.announce(arguments[0]);
            while (fill(message, socket)) {
                if (message.get(0) == ECHO) {
                    socket.write(message.clear());
                } else if (message.get(0) == CHUNK_FOLLOWS) {
                    fill(chunk, socket);
                }
            }
        }
    }

    @Override
    public void roundTrips(long[] nanos) throws IOException {
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            echo();
            nanos[i] = System.nanoTime() - start;
        }
    }

    @Override
    public void oneWay(int messages) throws IOException {
        for (int i = 1; i < messages; i++) {
            send(DROP);
        }
        echo();
    }

    @Override
    public void bulk(int chunks) throws IOException {
        for (int i = 0; i < chunks; i++) {
            send(CHUNK_FOLLOWS);
            socket.write(chunk.clear());
        }
        echo();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private void echo() throws IOException {
        send(ECHO);
        if (!fill(message, socket)) {
            throw new EOFException("the server has gone");
        }
    }

    private void send(byte kind) throws IOException {
        socket.write(message.clear().put(0, kind));
    }

    private static boolean fill(ByteBuffer buffer, SocketChannel socket) throws IOException {
        for (buffer.clear(); buffer.hasRemaining(); ) {
            if (socket.read(buffer) < 0) {
                return false;
            }
        }
        return true;
    }
}

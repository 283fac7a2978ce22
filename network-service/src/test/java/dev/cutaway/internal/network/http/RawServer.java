package dev.cutaway.internal.network.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ServerSocketFactory;
import javax.net.ssl.ExtendedSSLSession;
import javax.net.ssl.SNIServerName;
import javax.net.ssl.SSLSocket;

/** A server on loopback that answers with exactly the bytes a test gives it, well-formed or not. */
final class RawServer implements AutoCloseable {
    /** @param hangUp whether the connection is closed after the bytes */
    record Answer(byte[] bytes, boolean hangUp) {
        static Answer of(String text) {
            return new Answer(text.replace("\n", "\r\n").getBytes(ISO_8859_1), false);
        }

        Answer thenHangUp() {
            return new Answer(bytes, true);
        }

        Answer plus(byte[] more) {
            byte[] all = Arrays.copyOf(bytes, bytes.length + more.length);
            System.arraycopy(more, 0, all, bytes.length, more.length);
            return new Answer(all, hangUp);
        }
    }

    final List<String> requests = new CopyOnWriteArrayList<>();
    final List<SNIServerName> namesAskedFor = new CopyOnWriteArrayList<>();
    final AtomicInteger connections = new AtomicInteger();
    private final ServerSocket listener;
    private final List<Answer> answers;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();

    /** The last answer is repeated. */
    RawServer(ServerSocketFactory factory, Answer... answers) throws IOException {
        this.listener = factory.createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        this.answers = List.of(answers);
        inBackground(() -> {
            while (true) {
                Socket socket = listener.accept();
                sockets.add(socket);
                connections.incrementAndGet();
                inBackground(() -> serve(socket));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private void serve(Socket socket) throws IOException {
        try (socket) {
            InputStream in = socket.getInputStream();
            StringBuilder head = new StringBuilder();
            for (int c = in.read(); c >= 0; c = in.read()) {
                if (head.append((char) c).indexOf("\r\n\r\n") < 0) {
                    continue;
                }
                Matcher length = Pattern.compile("Content-Length: (\\d+)").matcher(head);
                byte[] body = in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0);
                requests.add(head + new String(body, ISO_8859_1));
                head.setLength(0);
                if (socket instanceof SSLSocket secure) {
                    namesAskedFor.addAll(((ExtendedSSLSession) secure.getSession()).getRequestedServerNames());
                }
                Answer answer = answers.get(Math.min(requests.size(), answers.size()) - 1);
                socket.getOutputStream().write(answer.bytes());
                if (answer.hangUp()) {
                    return;
                }
            }
        }
    }

    private interface SocketWork {
        void run() throws IOException;
    }

    private static void inBackground(SocketWork work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // The client or the test has hung up, which is how these threads end.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}

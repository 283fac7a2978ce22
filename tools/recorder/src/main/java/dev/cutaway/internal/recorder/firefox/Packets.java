package dev.cutaway.internal.recorder.firefox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.time.Duration;

/** JSON texts in <a href="https://firefox-source-docs.mozilla.org/remote/marionette/Protocol.html">Marionette's framing</a>, {@code length:text}, which the agent uses too. */
final class Packets implements Closeable {
    static final Duration PATIENCE = Duration.ofSeconds(60);

    private final Socket socket;
    private final InputStream in;

    Packets(Socket socket) throws IOException {
        this.socket = socket;
        this.in = new BufferedInputStream(socket.getInputStream());
        socket.setSoTimeout((int) PATIENCE.toMillis());
    }

    String exchange(String json) throws IOException {
        socket.getOutputStream().write((json.getBytes(UTF_8).length + ":" + json).getBytes(UTF_8));
        return receive();
    }

    String receive() throws IOException {
        int length = 0;
        for (int digit = in.read(); digit != ':'; digit = in.read()) {
            if (digit < 0) {
                throw new EOFException("the browser has ended");
            }
            length = length * 10 + digit - '0';
        }
        return new String(in.readNBytes(length), UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}

package dev.cutaway.internal.recorder.devtools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How the protocol's messages travel. */
enum Transport {
    /** On file descriptors 3 and 4. Nobody else can connect, and the browser ends when this process does. */
    PIPE {
        @Override
        List<String> command(Path browser) {
            // Java hands a child only the first three descriptors, so a shell moves them.
            String move = "exec \"$@\" 3<&0 4>&1 0</dev/null 1>&2";
            return List.of("/bin/sh", "-c", move, "sh", browser.toString(), "--remote-debugging-pipe");
        }

        @Override
        void connect(Process process, DevTools devTools) {
            read(process.getInputStream(), 0, devTools::received, () -> {});
            OutputStream out = process.getOutputStream();
            devTools.connect(message -> {
                try {
                    out.write((message + '\0').getBytes(UTF_8));
                    out.flush();
                } catch (IOException e) {
                    // The browser has ended. Whoever waits next learns that, after its last words.
                }
            });
        }
    },

    /** On a loopback port, for Windows, which has no such shell. */
    SOCKET {
        @Override
        List<String> command(Path browser) {
            return List.of(browser.toString(), "--remote-debugging-port=0");
        }

        @Override
        void connect(Process process, DevTools devTools) {
            read(process.getInputStream(), '\n', devTools::logged, () -> {});
            String greeting = "DevTools listening on ";
            List<URI> addresses = new ArrayList<>();
            devTools.onEvent(event -> {
                if (event.method().equals(DevToolsEvent.LOG_LINE)
                        && event.params().string("text").startsWith(greeting)) {
                    addresses.add(URI.create(event.params()
                            .string("text")
                            .substring(greeting.length())
                            .strip()));
                }
            });
            devTools.await("the browser's debugging port", () -> !addresses.isEmpty());
            HttpClient client =
                    HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
            WebSocket socket = join(client.newWebSocketBuilder().buildAsync(addresses.get(0), new Receiver(devTools)));
            devTools.connect(message -> join(socket.sendText(message, true)));
        }
    };

    abstract List<String> command(Path browser);

    abstract void connect(Process process, DevTools devTools);

    static Transport forThisSystem() {
        return Files.isExecutable(Path.of("/bin/sh")) ? PIPE : SOCKET;
    }

    /** Splits a stream into messages, on a thread of its own. */
    static void read(InputStream stream, int separator, Consumer<String> messages, Runnable atEnd) {
        Thread reader = new Thread(
                () -> {
                    try (InputStream in = new BufferedInputStream(stream)) {
                        ByteArrayOutputStream message = new ByteArrayOutputStream();
                        for (int b = in.read(); b >= 0; b = in.read()) {
                            if (b == separator) {
                                messages.accept(message.toString(UTF_8));
                                message.reset();
                            } else {
                                message.write(b);
                            }
                        }
                    } catch (IOException e) {
                        // Ending the process closes its streams.
                    }
                    atEnd.run();
                },
                "devtools-reader");
        reader.setDaemon(true);
        reader.start();
    }

    private static WebSocket join(CompletableFuture<WebSocket> operation) {
        try {
            return operation.join();
        } catch (CompletionException e) {
            throw new BrowserException("lost the connection to the browser", e);
        }
    }

    private static final class Receiver implements WebSocket.Listener {
        private final DevTools devTools;
        private final StringBuilder message = new StringBuilder();

        Receiver(DevTools devTools) {
            this.devTools = devTools;
        }

        @Override
        public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                devTools.received(message.toString());
                message.setLength(0);
            }
            socket.request(1);
            return null;
        }
    }
}

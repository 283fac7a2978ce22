package dev.cutaway.internal.recorder.devtools;

import dev.cutaway.formats.JsonObject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * A client of the <a href="https://chromedevtools.github.io/devtools-protocol/">DevTools protocol</a>, with flat
 * sessions. Listeners run on the caller's thread while it waits here, so they need no locks. They may {@link #send},
 * but not wait.
 */
public final class DevTools {
    /** The session of the browser itself. */
    public static final String BROWSER = "";

    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final JsonObject CLOSED = JsonObject.empty().with("closed", true);

    private final BlockingQueue<Supplier<JsonObject>> inbox = new LinkedBlockingQueue<>();
    private final List<Consumer<DevToolsEvent>> listeners = new ArrayList<>();
    private final Map<Long, JsonObject> replies = new HashMap<>();
    private final Set<Long> awaited = new HashSet<>();
    private final Map<Long, Consumer<JsonObject>> asked = new HashMap<>();
    private Consumer<String> transport = message -> {
        throw new IllegalStateException("not connected");
    };
    private long lastId;
    private boolean closed;

    DevTools() {}

    public void onEvent(Consumer<DevToolsEvent> listener) {
        listeners.add(listener);
    }

    /** Sends a command and ignores its reply. The parameters are names and values in turn. */
    public void send(String session, String method, Object... params) {
        JsonObject json = JsonObject.empty();
        for (int i = 0; i < params.length; i += 2) {
            json = json.with((String) params[i], params[i + 1]);
        }
        transport.accept(JsonObject.empty()
                .with("id", ++lastId)
                .with("method", method)
                .with("params", json)
                .with("sessionId", session.isEmpty() ? null : session)
                .toString());
    }

    /** Sends a command, and hands its result on whenever that comes. A command that fails has an empty one. */
    public void ask(Consumer<JsonObject> onResult, String session, String method, Object... params) {
        send(session, method, params);
        asked.put(lastId, onResult);
    }

    /** Sends a command and waits for its result. */
    public JsonObject call(String session, String method, Object... params) {
        send(session, method, params);
        long id = lastId;
        awaited.add(id);
        await("an answer to " + method, () -> replies.containsKey(id));
        JsonObject reply = Objects.requireNonNull(replies.remove(id));
        if (reply.containsKey("error")) {
            throw new BrowserException(
                    method + " failed: " + reply.object("error").get("message"));
        }
        return reply.object("result");
    }

    /** Handles events until the condition holds. */
    public void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            if (!handleNext(deadline)) {
                throw new BrowserException("waited %d s in vain for %s".formatted(PATIENCE.toSeconds(), what));
            }
        }
    }

    /** Handles events for this long. */
    public void listenFor(Duration time) {
        long deadline = System.nanoTime() + time.toNanos();
        boolean more = true;
        while (more) {
            more = handleNext(deadline);
        }
    }

    void connect(Consumer<String> transport) {
        this.transport = transport;
    }

    /** From any thread. The owner parses it, so a fault shows there. */
    void received(String message) {
        inbox.add(() -> JsonObject.parse(message));
    }

    /** From any thread. */
    void logged(String line) {
        inbox.add(
                () -> JsonObject.empty().with("method", DevToolsEvent.LOG_LINE).with("params", Map.of("text", line)));
    }

    /** From any thread. */
    void disconnected() {
        inbox.add(() -> CLOSED);
    }

    private boolean handleNext(long deadline) {
        if (closed) {
            throw new BrowserException("the browser has ended");
        }
        long left = deadline - System.nanoTime();
        Supplier<JsonObject> next;
        try {
            next = left > 0 ? inbox.poll(left, TimeUnit.NANOSECONDS) : null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BrowserException("interrupted", e);
        }
        if (next != null) {
            handle(next.get());
        }
        return next != null;
    }

    private void handle(JsonObject message) {
        if (message.equals(CLOSED)) {
            closed = true;
        } else if (message.containsKey("method")) {
            DevToolsEvent event = new DevToolsEvent(
                    message.optionalString("sessionId").orElse(BROWSER),
                    message.string("method"),
                    message.object("params"));
            listeners.forEach(listener -> listener.accept(event));
        } else if (asked.containsKey(message.longValue("id"))) {
            Objects.requireNonNull(asked.remove(message.longValue("id"))).accept(message.object("result"));
        } else if (awaited.remove(message.longValue("id"))) {
            replies.put(message.longValue("id"), message);
        }
    }
}

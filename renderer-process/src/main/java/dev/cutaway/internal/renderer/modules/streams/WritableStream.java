package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.TransferableObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Deserializer;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.messaging.MessagePort;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** https://streams.spec.whatwg.org/#ws-class */
@WebInterface("WritableStream")
public class WritableStream extends PlatformObject implements TransferableObject {
    enum State {
        WRITABLE,
        /** It fails once the sink has finished what it is doing. */
        ERRORING,
        ERRORED,
        CLOSED
    }

    private record PendingAbort(JsPromise promise, JsValue reason, boolean wasErroring) {}

    final Promises promises;
    final WritableController controller;
    private final Deque<JsPromise> writes = new ArrayDeque<>();
    private State state = State.WRITABLE;
    private JsValue storedError = JsNullish.UNDEFINED;
    private @Nullable StreamWriter writer;
    private @Nullable JsPromise closeRequest;
    private @Nullable PendingAbort pendingAbort;
    private boolean backpressure;

    /** The stream is idle until its controller is started. */
    WritableStream(Promises promises, Strategy strategy) {
        this.promises = promises;
        backpressure = strategy.highWaterMark() <= 0;
        controller = new WritableController(this, strategy);
    }

    /** For a subclass, which goes on to call {@link #drainInto}. */
    protected WritableStream(Realm realm) {
        this(new Promises(realm), Strategy.counting(1));
    }

    protected final void drainInto(
            Function<JsValue, JsPromise> write, Supplier<JsPromise> close, Function<JsValue, JsPromise> abort) {
        controller.start(new Sink(write, close, abort), () -> JsNullish.UNDEFINED);
    }

    /** Writes with a writer that is released at once. */
    protected final JsPromise writeAlone(JsValue chunk) {
        StreamWriter own = getWriter();
        JsPromise written = own.write(chunk);
        own.releaseLock();
        return written;
    }

    @Constructor
    static WritableStream create(Realm realm, JsValue sink, Dictionary strategy) {
        Promises promises = new Promises(realm);
        ScriptMethod abort = ScriptMethod.of(promises, sink, "abort");
        ScriptMethod close = ScriptMethod.of(promises, sink, "close");
        ScriptMethod start = ScriptMethod.of(promises, sink, "start");
        boolean typed = Dictionary.of(sink).value("type").isPresent();
        ScriptMethod write = ScriptMethod.of(promises, sink, "write");
        if (typed) {
            throw JsError.range("An underlying sink cannot have a type.");
        }
        WritableStream stream = new WritableStream(promises, Strategy.of(strategy, 1));
        stream.controller.start(
                new Sink(chunk -> write.promise(chunk, stream.controller), close::promise, abort::promise),
                () -> start.call(stream.controller));
        return stream;
    }

    @Deserializer
    static WritableStream receive(Realm realm, MessagePort port) {
        return StreamPort.writable(new Promises(realm), port);
    }

    @Override
    public void checkTransferable() {
        if (locked()) {
            throw DomException.dataClone("A WritableStream that is locked cannot be transferred.");
        }
    }

    @Override
    public List<MessagePort> transferFields() {
        return List.of(StreamPort.send(this));
    }

    @Getter
    boolean locked() {
        return writer != null;
    }

    @Operation
    JsPromise abort(JsValue reason) {
        requireUnlocked();
        return abortWith(reason);
    }

    @Operation
    JsPromise close() {
        requireUnlocked();
        return requestClose();
    }

    @Operation
    StreamWriter getWriter() {
        return new StreamWriter(this);
    }

    /** https://streams.spec.whatwg.org/#writable-stream-abort */
    JsPromise abortWith(JsValue reason) {
        if (!hasEnded()) {
            controller.signalAbort(reason);
        }
        // The signal's listeners may have ended it.
        if (hasEnded()) {
            return promises.done();
        }
        if (pendingAbort != null) {
            return pendingAbort.promise;
        }
        JsPromise promise = promises.pending();
        pendingAbort = new PendingAbort(promise, reason, state == State.ERRORING);
        if (state == State.WRITABLE) {
            startErroring(reason);
        }
        return promise;
    }

    JsPromise requestClose() {
        if (hasEnded() || isClosing()) {
            return promises.rejected(JsError.type("The WritableStream is closed, closing or errored."));
        }
        JsPromise promise = promises.pending();
        closeRequest = promise;
        if (writer != null && backpressure && state == State.WRITABLE) {
            writer.ready.resolve();
        }
        controller.advance();
        return promise;
    }

    JsPromise addWrite() {
        JsPromise promise = promises.pending();
        writes.add(promise);
        return promise;
    }

    JsPromise takeWrite() {
        return writes.remove();
    }

    /** https://streams.spec.whatwg.org/#writable-stream-deal-with-rejection */
    void sinkFailed(JsValue error) {
        if (state == State.WRITABLE) {
            startErroring(error);
        } else {
            finishErroring();
        }
    }

    void startErroring(JsValue reason) {
        state = State.ERRORING;
        storedError = reason;
        if (writer != null) {
            writer.ready.reject(reason);
        }
        controller.advance();
    }

    void finishErroring() {
        state = State.ERRORED;
        writes.forEach(write -> write.reject(storedError));
        writes.clear();
        PendingAbort abort = pendingAbort;
        pendingAbort = null;
        if (abort == null || abort.wasErroring) {
            if (abort != null) {
                abort.promise.reject(storedError);
            }
            controller.discard();
            rejectClosing();
            return;
        }
        promises.upon(
                controller.abortSink(abort.reason),
                () -> {
                    abort.promise.resolve(JsNullish.UNDEFINED);
                    rejectClosing();
                },
                error -> {
                    abort.promise.reject(error);
                    rejectClosing();
                });
    }

    private void rejectClosing() {
        if (closeRequest != null) {
            closeRequest.reject(storedError);
            closeRequest = null;
        }
        if (writer != null) {
            writer.closed.reject(storedError);
        }
    }

    /** A close that succeeds wins over an abort that came meanwhile. */
    void didClose() {
        Objects.requireNonNull(closeRequest).resolve(JsNullish.UNDEFINED);
        closeRequest = null;
        if (pendingAbort != null) {
            pendingAbort.promise.resolve(JsNullish.UNDEFINED);
            pendingAbort = null;
        }
        state = State.CLOSED;
        if (writer != null) {
            writer.closed.resolve();
        }
    }

    void didFailToClose(JsValue error) {
        Objects.requireNonNull(closeRequest).reject(error);
        closeRequest = null;
        if (pendingAbort != null) {
            pendingAbort.promise.reject(error);
            pendingAbort = null;
        }
        sinkFailed(error);
    }

    void updateBackpressure(boolean now) {
        if (!isOpen() || now == backpressure) {
            return;
        }
        backpressure = now;
        if (writer != null && now) {
            writer.ready.renew();
        } else if (writer != null) {
            writer.ready.resolve();
        }
    }

    void requireUnlocked() {
        if (locked()) {
            throw JsError.type("The WritableStream is locked to a writer.");
        }
    }

    void setWriter(@Nullable StreamWriter holder) {
        writer = holder;
    }

    State state() {
        return state;
    }

    JsValue storedError() {
        return storedError;
    }

    boolean hasBackpressure() {
        return backpressure;
    }

    /** Whether a close is queued or in flight. */
    boolean isClosing() {
        return closeRequest != null;
    }

    /** Whether it takes more chunks. */
    boolean isOpen() {
        return state == State.WRITABLE && !isClosing();
    }

    private boolean hasEnded() {
        return state == State.CLOSED || state == State.ERRORED;
    }
}

package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** Runs a script's source: https://streams.spec.whatwg.org/#rs-default-controller-class */
@WebInterface("ReadableStreamDefaultController")
final class StreamController extends PlatformObject implements ReadableStream.Source {
    private final Realm realm;
    private final ReadableStream stream;
    private final JsValue source;
    private final Optional<JsObject> cancelMethod;
    private final Optional<JsObject> pullMethod;
    private final Optional<JsObject> startMethod;

    /** While {@code start} or {@code pull} is under way. */
    private boolean busy = true;

    private boolean pullAgain = true;

    StreamController(Realm realm, ReadableStream stream, JsValue source) {
        this.realm = realm;
        this.stream = stream;
        this.source = source;
        cancelMethod = method(source, "cancel");
        pullMethod = method(source, "pull");
        startMethod = method(source, "start");
    }

    private static Optional<JsObject> method(JsValue source, String name) {
        return Dictionary.of(source).value(name).map(value -> {
            if (value instanceof JsObject function && function.isCallable()) {
                return function;
            }
            throw JsError.type("The source's " + name + " is not a function.");
        });
    }

    void start() {
        stream.setSource(this);
        await(call(startMethod, this));
    }

    @Override
    public void pull() {
        if (busy) {
            pullAgain = true;
            return;
        }
        busy = true;
        pullAgain = false;
        try {
            await(call(pullMethod, this));
        } catch (ScriptException thrown) {
            stream.fail(thrown);
        }
    }

    @Override
    public JsValue cancel(JsValue reason) {
        return call(cancelMethod, reason);
    }

    private JsValue call(Optional<JsObject> method, Object argument) {
        return method.map(function -> function.call(source, argument)).orElse(JsNullish.UNDEFINED);
    }

    private void await(JsValue result) {
        realm.await(
                result,
                unused -> {
                    busy = false;
                    if (pullAgain) {
                        stream.pullIfNeeded();
                    }
                },
                stream::fail);
    }

    @Getter
    Optional<Double> desiredSize() {
        return stream.desiredSize();
    }

    @Operation
    void enqueue(Optional<JsValue> chunk) {
        requireOpen();
        stream.enqueue(chunk.orElse(JsNullish.UNDEFINED));
    }

    @Operation
    void close() {
        requireOpen();
        stream.requestClose();
    }

    @Operation
    void error(Optional<JsValue> reason) {
        stream.fail(reason.orElse(JsNullish.UNDEFINED));
    }

    private void requireOpen() {
        if (!stream.acceptsChunks()) {
            throw JsError.type("The stream is closed or has failed.");
        }
    }
}

package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** https://streams.spec.whatwg.org/#default-reader-class */
@WebInterface("ReadableStreamDefaultReader")
final class StreamReader extends PlatformObject {
    private static final String RELEASED = "The reader has released its stream.";

    private final Realm realm;
    private @Nullable ReadableStream stream;
    private JsPromise closed;

    @Constructor
    StreamReader(Realm realm, ReadableStream stream) {
        stream.lock();
        this.realm = realm;
        this.stream = stream;
        JsPromise finished = realm.newPromise();
        finished.markHandled();
        stream.whenFinished(() -> finished.resolve(JsNullish.UNDEFINED), finished::reject);
        closed = finished;
    }

    @Getter
    JsPromise closed() {
        return closed;
    }

    @Operation
    JsPromise read() {
        JsPromise promise = realm.newPromise();
        stream()
                .read(new ReadableStream.Read(
                        chunk -> promise.resolve(result(chunk, false)),
                        () -> promise.resolve(result(JsNullish.UNDEFINED, true)),
                        promise::reject));
        return promise;
    }

    private JsObject result(Object chunk, boolean done) {
        JsObject result = realm.newObject();
        result.define(
                "value",
                chunk instanceof byte[] bytes ? realm.construct("Uint8Array", realm.newArrayBuffer(bytes)) : chunk);
        result.define("done", done);
        return result;
    }

    @Operation
    JsPromise cancel(Optional<JsValue> reason) {
        return stream().cancelWith(realm, reason.orElse(JsNullish.UNDEFINED));
    }

    @Operation
    void releaseLock() {
        if (stream != null) {
            closed.reject(JsError.type(RELEASED));
            closed = JsPromise.rejected(realm, JsError.type(RELEASED));
            closed.markHandled();
            stream.unlock(JsError.type(RELEASED));
            stream = null;
        }
    }

    private ReadableStream stream() {
        if (stream == null) {
            throw JsError.type(RELEASED);
        }
        return stream;
    }
}

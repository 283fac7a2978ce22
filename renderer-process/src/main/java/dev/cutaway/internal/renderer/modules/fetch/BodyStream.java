package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;

/**
 * A body, which can be read once. Scripts see it as a {@code ReadableStream} with one chunk, enough to read a response
 * or to pass its body on; the rest of https://streams.spec.whatwg.org/ is not simulated.
 */
@WebInterface(value = "ReadableStream", exposed = Exposure.NOWHERE)
public final class BodyStream extends PlatformObject {
    private final byte[] bytes;
    private boolean disturbed;
    private boolean locked;

    BodyStream(byte[] bytes) {
        this.bytes = bytes;
    }

    boolean isDisturbed() {
        return disturbed;
    }

    /** The content, which stays unread. */
    byte[] peek() {
        if (disturbed || locked) {
            throw JsError.type("The body has already been read.");
        }
        return bytes;
    }

    byte[] takeAll() {
        byte[] all = peek();
        disturbed = true;
        locked = true;
        return all;
    }

    @Getter
    boolean locked() {
        return locked;
    }

    @Operation
    Reader getReader() {
        if (locked) {
            throw JsError.type("The stream is locked to another reader.");
        }
        locked = true;
        return new Reader(this);
    }

    @Operation
    JsPromise cancel(Realm realm) {
        disturbed = true;
        return JsPromise.resolved(realm, JsNullish.UNDEFINED);
    }

    @Operation
    void pipeThrough(@Current GlobalScope scope) {
        refuse(scope, "pipeThrough");
    }

    @Operation
    void pipeTo(@Current GlobalScope scope) {
        refuse(scope, "pipeTo");
    }

    @Operation
    List<BodyStream> tee() {
        byte[] all = takeAll();
        return List.of(new BodyStream(all), new BodyStream(all));
    }

    private static void refuse(GlobalScope scope, String method) {
        scope.notSimulated("ReadableStream." + method);
        throw DomException.notSupported("Cutaway does not simulate " + method + ".");
    }

    /** Gives the one chunk, and then the end. */
    @WebInterface(value = "ReadableStreamDefaultReader", exposed = Exposure.NOWHERE)
    public static final class Reader extends PlatformObject {
        private final BodyStream stream;

        Reader(BodyStream stream) {
            this.stream = stream;
        }

        @Operation
        JsPromise read(Realm realm) {
            boolean done = stream.disturbed || stream.bytes.length == 0;
            stream.disturbed = true;
            JsObject result = realm.newObject();
            result.define(
                    "value",
                    done ? JsNullish.UNDEFINED : realm.construct("Uint8Array", realm.newArrayBuffer(stream.bytes)));
            result.define("done", done);
            return JsPromise.resolved(realm, result);
        }

        @Operation
        JsPromise cancel(Realm realm) {
            return stream.cancel(realm);
        }

        @Operation
        void releaseLock() {
            stream.locked = false;
        }
    }
}

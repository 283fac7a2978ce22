package dev.cutaway.internal.renderer.modules.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.mime.MimeType;
import java.util.Optional;
import java.util.function.Function;

/** What requests and responses share: https://fetch.spec.whatwg.org/#body-mixin */
public abstract class Body extends PlatformObject {
    private final FetchHeaders headers;
    private final Optional<BodyStream> stream;

    Body(FetchHeaders headers, Optional<byte[]> content) {
        this.headers = headers;
        this.stream = content.map(BodyStream::new);
    }

    /** The content for a clone; this throws once it has been read. */
    final Optional<byte[]> peekContent() {
        return stream.map(BodyStream::peek);
    }

    final Optional<byte[]> takeContent() {
        return stream.map(BodyStream::takeAll);
    }

    @Getter
    final FetchHeaders headers() {
        return headers;
    }

    @Getter
    Optional<BodyStream> body() {
        return stream;
    }

    @Getter
    final boolean bodyUsed() {
        return body().filter(BodyStream::isDisturbed).isPresent();
    }

    @Operation
    final JsPromise text(@Current GlobalScope scope) {
        return consume(scope, Body::decode);
    }

    @Operation
    final JsPromise json(@Current GlobalScope scope) {
        return consume(scope, bytes -> scope.realm().parseJson(decode(bytes)));
    }

    @Operation
    final JsPromise arrayBuffer(@Current GlobalScope scope) {
        return consume(scope, scope.realm()::newArrayBuffer);
    }

    @Operation
    final JsPromise bytes(@Current GlobalScope scope) {
        return consume(
                scope,
                bytes -> scope.realm().construct("Uint8Array", scope.realm().newArrayBuffer(bytes)));
    }

    @Operation
    final JsPromise blob(@Current GlobalScope scope) {
        return consume(
                scope,
                bytes -> new Blob(new BlobData(
                        MimeType.from(headers.list()).map(MimeType::essence).orElse(""), bytes)));
    }

    @Operation
    final JsPromise formData(@Current GlobalScope scope) {
        return consume(
                scope,
                bytes -> FormBodies.parse(scope, MimeType.from(headers.list()).orElse(MimeType.TEXT), bytes));
    }

    private static String decode(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private JsPromise consume(GlobalScope scope, Function<byte[], Object> convert) {
        byte[] content = body().map(BodyStream::takeAll).orElse(new byte[0]);
        JsPromise promise = scope.realm().newPromise();
        scope.post(() -> {
            try {
                promise.resolve(convert.apply(content));
            } catch (ScriptException malformed) {
                promise.reject(malformed);
            }
        });
        return promise;
    }
}

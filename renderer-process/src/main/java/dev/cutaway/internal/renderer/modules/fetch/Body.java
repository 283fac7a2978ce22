package dev.cutaway.internal.renderer.modules.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.streams.ByteStreams;
import dev.cutaway.internal.renderer.modules.streams.ReadableStream;
import dev.cutaway.internal.web.mime.MimeType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What requests and responses share: https://fetch.spec.whatwg.org/#body-mixin */
public abstract class Body extends PlatformObject {
    private final FetchHeaders headers;
    private Optional<ReadableStream> stream;

    Body(FetchHeaders headers, Optional<ReadableStream> stream) {
        this.headers = headers;
        this.stream = stream;
    }

    /** Also where a script may not see it. */
    final Optional<ReadableStream> stream() {
        return stream;
    }

    /** https://fetch.spec.whatwg.org/#concept-body-clone */
    final Optional<ReadableStream> cloneStream(Realm realm) {
        if (stream.isEmpty()) {
            return stream;
        }
        Optional<ReadableStream> copy = stream.get().peekWhole().map(ReadableStream::of);
        if (copy.isPresent()) {
            return copy;
        }
        List<ReadableStream> branches = stream.get().tee(realm);
        stream = Optional.of(branches.get(0));
        return Optional.of(branches.get(1));
    }

    @Getter
    final FetchHeaders headers() {
        return headers;
    }

    @Getter
    Optional<ReadableStream> body() {
        return stream;
    }

    @Getter
    final boolean bodyUsed() {
        return body().filter(ReadableStream::isDisturbed).isPresent();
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
        JsPromise promise = scope.realm().newPromise();
        ByteStreams.readAll(
                scope,
                body().orElseGet(() -> ReadableStream.of(new byte[0])),
                content -> {
                    try {
                        promise.resolve(convert.apply(content));
                    } catch (ScriptException malformed) {
                        promise.reject(malformed);
                    }
                },
                promise::reject);
        return promise;
    }
}

package dev.cutaway.internal.renderer.modules.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Constant;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.html.documents.HtmlDocuments;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.Encodings;
import dev.cutaway.internal.web.mime.MimeType;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The half of {@code XMLHttpRequest} that shows the response: https://xhr.spec.whatwg.org/#xmlhttprequest-response */
abstract class XhrResponseMembers extends XhrEventTarget {
    @Constant
    static final int UNSENT = 0;

    @Constant
    static final int OPENED = 1;

    @Constant
    static final int HEADERS_RECEIVED = 2;

    @Constant
    static final int LOADING = 3;

    @Constant
    static final int DONE = 4;

    final GlobalScope scope;
    int state = UNSENT;

    private Optional<Resource> response = Optional.empty();
    private Optional<MimeType> overriddenType = Optional.empty();
    private String responseType = "";
    private @Nullable JsValue converted;

    XhrResponseMembers(GlobalScope scope) {
        this.scope = scope;
    }

    final void setResponse(Optional<Resource> received) {
        response = received;
        converted = null;
    }

    @Getter
    final int readyState() {
        return state;
    }

    @Getter
    final int status() {
        return response.map(resource -> resource.head().status()).orElse(0);
    }

    @Getter
    final String statusText() {
        return response.map(resource -> resource.head().statusText()).orElse("");
    }

    @Getter("responseURL")
    final String responseUrl() {
        return response.map(resource -> resource.url().withoutFragment().href()).orElse("");
    }

    @Operation
    final Optional<String> getResponseHeader(String name) {
        return headers().get(name);
    }

    @Operation
    final String getAllResponseHeaders() {
        return FetchHeaders.sortAndCombine(headers()).stream()
                .map(pair -> pair.getKey() + ": " + pair.getValue() + "\r\n")
                .collect(joining());
    }

    @Operation
    final void overrideMimeType(String type) {
        overriddenType = Optional.of(MimeType.parse(type).orElse(MimeType.BINARY));
    }

    @Getter
    final String responseType() {
        return responseType;
    }

    @Setter
    final void setResponseType(String type) {
        if (state >= LOADING) {
            throw DomException.invalidState("The response type cannot be set once the response is loading.");
        }
        if (List.of("", "text", "json", "arraybuffer", "blob", "document").contains(type)) {
            responseType = type;
        }
    }

    @Getter
    final String responseText() {
        if (!isText()) {
            throw DomException.invalidState("responseText is only there if responseType is '' or 'text'.");
        }
        return response.filter(unused -> state >= LOADING).map(this::text).orElse("");
    }

    @Getter("responseXML")
    final JsValue responseXml() {
        if (responseType.equals("document")) {
            return responseValue();
        }
        response.ifPresent(this::warnIfXml);
        return JsNullish.NULL;
    }

    private void warnIfXml(Resource resource) {
        if (typeOf(resource).isXml()) {
            scope.notSimulated("an XML document as the response of an XMLHttpRequest");
        }
    }

    private MimeType typeOf(Resource resource) {
        return overriddenType.orElse(resource.head().mimeType());
    }

    @Getter
    final Object response() {
        return isText() ? responseText() : responseValue();
    }

    private JsValue responseValue() {
        if (converted == null && state == DONE && response.isPresent()) {
            converted = convert(response.get());
        }
        return Objects.requireNonNullElse(converted, JsNullish.NULL);
    }

    private JsValue convert(Resource resource) {
        Realm realm = scope.realm();
        try {
            return switch (responseType) {
                case "json" -> realm.parseJson(Encodings.decode(resource.bytes(), UTF_8));
                case "arraybuffer" -> realm.newArrayBuffer(resource.bytes());
                case "blob" -> realm.toJs(new Blob(new BlobData(typeOf(resource).essence(), resource.bytes())));
                default -> realm.toJs(document(resource));
            };
        } catch (ScriptException notJson) {
            return JsNullish.NULL;
        }
    }

    // https://xhr.spec.whatwg.org/#document-response
    private Optional<Document> document(Resource resource) {
        warnIfXml(resource);
        return scope instanceof DocumentScope && typeOf(resource).essence().equals("text/html")
                ? Optional.of(HtmlDocuments.parse(scope, resource.url(), text(resource)))
                : Optional.empty();
    }

    private String text(Resource resource) {
        return Encodings.decode(
                resource.bytes(),
                overriddenType
                        .flatMap(MimeType::encoding)
                        .or(resource.head().mimeType()::encoding)
                        .orElse(UTF_8));
    }

    private boolean isText() {
        return responseType.isEmpty() || responseType.equals("text");
    }

    private Headers headers() {
        return response.map(resource -> Response.visibleHeaders(resource.head()))
                .orElse(Headers.EMPTY);
    }
}

package dev.cutaway.internal.renderer.modules.fetch;

import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.LoadResult;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** https://xhr.spec.whatwg.org/#interface-xmlhttprequest */
@WebInterface(value = "XMLHttpRequest", handlers = "readystatechange")
public final class XmlHttpRequest extends XhrResponseMembers {
    private final XhrEventTarget upload = new XhrEventTarget();
    private @Nullable ResourceRequest opened;
    private @Nullable Transfer transfer;
    private boolean asynchronous;
    private boolean withCredentials;
    private int timeout;

    /** One {@code send}. A handler may abort it or start another at any event, so each step checks that it is still current. */
    private static final class Transfer {
        final List<Runnable> cleanUps = new ArrayList<>();
        int uploading;
    }

    @Constructor
    XmlHttpRequest(@Current GlobalScope scope) {
        super(scope);
    }

    @Operation
    void open(String method, String url, JsValue... rest) {
        String normalized = HeaderRules.normalizeMethod(method)
                .orElseThrow(() -> DomException.syntax("'" + method + "' is not a usable HTTP method."));
        Url target = scope.baseUrl().resolve(url).orElseThrow(() -> DomException.syntax("Invalid URL"));
        if (rest.length > 1 && !rest[1].isNullish()) {
            target = target.with(UrlPart.USERNAME, rest[1].toText());
        }
        if (rest.length > 2 && !rest[2].isNullish()) {
            target = target.with(UrlPart.PASSWORD, rest[2].toText());
        }
        endTransfer();
        opened = ResourceRequest.to(target, Destination.EMPTY)
                .method(normalized)
                .mode(RequestMode.CORS)
                .build();
        asynchronous = rest.length == 0 || rest[0].toBoolean();
        setResponse(Optional.empty());
        if (state != OPENED) {
            changeState(OPENED);
        }
    }

    @Operation
    void setRequestHeader(String name, String value) {
        ResourceRequest request = unsent();
        Header header = new Header(name, Ascii.trim(value));
        if (!header.isValid()) {
            throw DomException.syntax("'" + name + "' is not a valid HTTP header.");
        }
        if (!HeaderRules.isForbidden(name)) {
            opened = request.toBuilder()
                    .headers(request.headers().plus(name, header.value()))
                    .build();
        }
    }

    @Operation
    void send(Optional<JsValue> body) {
        ResourceRequest request = withBody(unsent(), body);
        if (!asynchronous) {
            sendAndWait(request);
            return;
        }
        Transfer current = new Transfer();
        transfer = current;
        current.uploading = request.body().map(bytes -> bytes.length).orElse(0);
        fireProgress("loadstart", 0);
        if (current.uploading > 0) {
            upload.fireProgress("loadstart", 0);
        }
        if (transfer == current) {
            current.cleanUps.add(ResourceFetcher.of(scope)
                    .fetch(request, ElementHints.forApi("xmlhttprequest"), result -> receive(current, result))::cancel);
            if (timeout > 0) {
                current.cleanUps.add(scope.postDelayed(Duration.ofMillis(timeout), () -> fail("timeout"))::cancel);
            }
        }
    }

    @Operation
    void abort() {
        fail("abort");
        if (state == DONE) {
            state = UNSENT;
            setResponse(Optional.empty());
        }
    }

    private ResourceRequest unsent() {
        if (state != OPENED || transfer != null || opened == null) {
            throw DomException.invalidState("The object's state must be OPENED.");
        }
        return opened;
    }

    private ResourceRequest withBody(ResourceRequest request, Optional<JsValue> body) {
        Optional<BodyContent> content = body.filter(
                        value -> !value.isNullish() && !List.of("GET", "HEAD").contains(request.method()))
                .map(value -> BodyContent.extract(scope, value));
        return request.toBuilder()
                .body(content.map(BodyContent::bytes))
                .headers(content.flatMap(BodyContent::type)
                        .map(type -> request.headers().withDefault("Content-Type", type))
                        .orElse(request.headers()))
                .credentials(withCredentials ? CredentialsMode.INCLUDE : CredentialsMode.SAME_ORIGIN)
                .build();
    }

    private void sendAndWait(ResourceRequest request) {
        if (!SyncRequests.allowed(scope, request.url())
                || !(ResourceFetcher.of(scope).fetchAndWait(request) instanceof Resource resource)) {
            state = DONE;
            throw new DomException("NetworkError", "Failed to load '" + request.url() + "'.");
        }
        setResponse(Optional.of(resource));
        changeState(DONE);
        fireEnd("load", resource.bytes().length);
    }

    private void receive(Transfer current, LoadResult result) {
        if (!(result instanceof Resource resource)) {
            fail("error");
            return;
        }
        int size = resource.bytes().length;
        int sent = current.uploading;
        current.uploading = 0;
        List<Runnable> steps = new ArrayList<>();
        if (sent > 0) {
            steps.add(() -> upload.fireProgress("progress", sent));
            steps.add(() -> upload.fireEnd("load", sent));
        }
        steps.add(() -> setResponse(Optional.of(resource)));
        steps.add(() -> changeState(HEADERS_RECEIVED));
        if (size > 0) {
            steps.add(() -> changeState(LOADING));
            steps.add(() -> fireProgress("progress", size));
        }
        steps.add(() -> {
            endTransfer();
            changeState(DONE);
            fireEnd("load", size);
        });
        for (int i = 0; i < steps.size() && transfer == current; i++) {
            steps.get(i).run();
        }
    }

    /** https://xhr.spec.whatwg.org/#request-error-steps */
    private void fail(String type) {
        if (transfer == null) {
            return;
        }
        boolean uploading = transfer.uploading > 0;
        endTransfer();
        setResponse(Optional.empty());
        changeState(DONE);
        if (uploading) {
            upload.fireEnd(type, 0);
        }
        fireEnd(type, 0);
    }

    private void endTransfer() {
        if (transfer != null) {
            transfer.cleanUps.forEach(Runnable::run);
            transfer = null;
        }
    }

    private void changeState(int next) {
        state = next;
        fire("readystatechange");
    }

    @Getter
    XhrEventTarget upload() {
        return upload;
    }

    @Getter
    boolean withCredentials() {
        return withCredentials;
    }

    @Setter
    void setWithCredentials(boolean value) {
        withCredentials = value;
    }

    @Getter
    int timeout() {
        return timeout;
    }

    @Setter
    void setTimeout(int milliseconds) {
        timeout = milliseconds;
    }
}

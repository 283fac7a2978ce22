package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.KeyId;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** <a href="https://www.w3.org/TR/encrypted-media/#mediakeysession-interface">One exchange</a> with a licence server. */
@WebInterface(value = "MediaKeySession", handlers = "message keystatuseschange")
final class MediaKeySession extends EventTarget {
    private final GlobalScope scope;
    private final Cdm cdm;
    private final JsPromise closed;
    private final MediaKeyStatusMap statuses = new MediaKeyStatusMap();
    private String id = "";
    private boolean requested;
    private boolean isClosed;

    MediaKeySession(GlobalScope scope, Cdm cdm) {
        this.scope = scope;
        this.cdm = cdm;
        this.closed = scope.realm().newPromise();
    }

    @Getter
    String sessionId() {
        return id;
    }

    @Getter
    double expiration() {
        return Double.NaN;
    }

    @Getter
    JsPromise closed() {
        return closed;
    }

    @Getter
    MediaKeyStatusMap keyStatuses() {
        return statuses;
    }

    @Operation
    JsPromise generateRequest(String initDataType, byte[] initData) {
        if (requested || isClosed) {
            throw DomException.invalidState("The session is already initialized or closed.");
        }
        requested = true;
        if (initDataType.isEmpty() || initData.length == 0) {
            throw JsError.type("The initialization data and its type must not be empty.");
        }
        return ask(cdm.generateRequest(initDataType, initData), answer -> {
            Cdm.Request request = (Cdm.Request) answer;
            id = request.session();
            scope.post(() -> dispatch(new MediaKeyMessageEvent(scope.realm().newArrayBuffer(request.message()))));
        });
    }

    @Operation
    JsPromise update(byte[] licence) {
        requireOpen();
        return ask(cdm.update(id, licence), answer -> setKeys(((Cdm.Keys) answer).usable()));
    }

    @Operation
    JsPromise close() {
        if (isClosed) {
            return JsPromise.resolved(scope.realm(), JsNullish.UNDEFINED);
        }
        requireOpen();
        return ask(cdm.closeSession(id), answer -> didClose("closed-by-application"));
    }

    void didClose(String reason) {
        if (!isClosed) {
            isClosed = true;
            setKeys(List.of());
            closed.resolve(reason);
        }
    }

    private void requireOpen() {
        if (isClosed || id.isEmpty()) {
            throw DomException.invalidState(
                    isClosed ? "The session is already closed." : "The session is not callable.");
        }
    }

    private void setKeys(List<KeyId> usable) {
        statuses.set(usable);
        scope.post(() -> fire("keystatuseschange"));
    }

    private JsPromise ask(CompletableFuture<Cdm.Answer> reply, Consumer<Cdm.Answer> accepted) {
        return Replies.promise(scope, reply, answer -> {
            if (answer instanceof Cdm.Refusal refusal) {
                throw refusal.malformed() ? JsError.type(refusal.why()) : DomException.notSupported(refusal.why());
            }
            accepted.accept(answer);
            return JsNullish.UNDEFINED;
        });
    }
}

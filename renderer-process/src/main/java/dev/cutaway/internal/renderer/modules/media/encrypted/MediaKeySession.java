package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.Cdm;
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
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** <a href="https://www.w3.org/TR/encrypted-media/#mediakeysession-interface">One exchange</a> with a licence server. */
@WebInterface(value = "MediaKeySession", handlers = "message keystatuseschange")
final class MediaKeySession extends EventTarget {
    /** Chromium's limit for initialization data and for a licence. */
    private static final int LONGEST_DATA = 64 << 10;

    private final GlobalScope scope;
    private final Cdm cdm;
    private final JsPromise closed;
    private final MediaKeyStatusMap statuses = new MediaKeyStatusMap();
    private String id = "";
    private double expiration = Double.NaN;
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
        return expiration;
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
        begin();
        if (initDataType.isEmpty()) {
            throw JsError.type("The type of the initialization data must not be empty.");
        }
        requireData(initData, "initialization data");
        return ask(cdm.generateRequest(initDataType, initData), answer -> {
            Cdm.Request request = (Cdm.Request) answer;
            id = request.session();
            send("license-request", request.message());
            listen();
        });
    }

    @Operation
    JsPromise load(String sessionId) {
        begin();
        throw JsError.type(
                sessionId.isEmpty() ? "The sessionId parameter is empty." : "The session type is not persistent.");
    }

    @Operation
    JsPromise update(byte[] licence) {
        requireOpen();
        requireData(licence, "licence");
        return ask(cdm.update(id, licence), this::takeKeys);
    }

    @Operation
    JsPromise remove() {
        requireOpen();
        return ask(cdm.removeKeys(id), this::takeKeys);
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
            takeKeys(new Cdm.Keys(Map.of(), Optional.empty()));
            isClosed = true;
            closed.resolve(reason);
        }
    }

    private void begin() {
        if (requested || isClosed) {
            throw DomException.invalidState("The session is already initialized or closed.");
        }
        requested = true;
    }

    private static void requireData(byte[] data, String what) {
        if (data.length == 0 || data.length > LONGEST_DATA) {
            throw JsError.type("The " + what + " must have from 1 to " + LONGEST_DATA + " bytes.");
        }
    }

    private void requireOpen() {
        if (isClosed || id.isEmpty()) {
            throw DomException.invalidState(
                    isClosed ? "The session is already closed." : "The session is not callable.");
        }
    }

    /** News comes as a reply, so that it keeps its order with the replies to the page's own calls. */
    private void listen() {
        scope.sequence()
                .whenDone(
                        cdm.nextNews(id),
                        news -> scope.deliver(() -> {
                            if (news instanceof Cdm.Closed end) {
                                didClose(end.evicted() ? "resource-evicted" : "closed-by-application");
                            } else if (!isClosed) {
                                if (news instanceof Cdm.Renewal renewal) {
                                    send("license-renewal", renewal.message());
                                } else {
                                    takeKeys(news);
                                }
                                listen();
                            }
                        }));
    }

    private void send(String type, byte[] message) {
        scope.post(() -> dispatch(new MediaKeyMessageEvent(type, scope.realm().newArrayBuffer(message))));
    }

    private void takeKeys(Cdm.Answer answer) {
        if (isClosed || !(answer instanceof Cdm.Keys keys)) {
            throw DomException.invalidState("The session is already closed.");
        }
        statuses.set(keys.statuses());
        expiration = keys.timeLeft()
                .map(left -> Math.floor(scope.epochMillis() + left.toNanos() / 1e6))
                .orElse(Double.NaN);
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

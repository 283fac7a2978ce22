package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.KeyStatus;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The page's handle on <a href="https://www.w3.org/TR/encrypted-media/#mediakeys-interface">one CDM</a>. */
@WebInterface("MediaKeys")
public final class MediaKeys extends PlatformObject {
    private final GlobalScope scope;
    private final MediaToken token;
    private final Remote<Cdm> cdm;
    private final List<MediaKeySession> sessions = new ArrayList<>();

    MediaKeys(GlobalScope scope, MediaToken token, Remote<Cdm> cdm) {
        this.scope = scope;
        this.token = token;
        this.cdm = cdm;
        scope.onDetach(cdm::close);
        cdm.onDisconnect(reason ->
                scope.deliver(() -> List.copyOf(sessions).forEach(session -> session.didClose("internal-error"))));
    }

    public MediaToken token() {
        return token;
    }

    @Operation
    MediaKeySession createSession(Optional<String> type) {
        if (!type.orElse("temporary").equals("temporary")) {
            throw DomException.notSupported("This key system has only temporary sessions.");
        }
        if (!cdm.isConnected()) {
            throw DomException.invalidState("The CDM process has gone. Create new MediaKeys.");
        }
        MediaKeySession session = new MediaKeySession(scope, cdm.get());
        sessions.add(session);
        return session;
    }

    /** https://www.w3.org/TR/encrypted-media/#dom-mediakeys-getstatusforpolicy */
    @Operation
    JsPromise getStatusForPolicy(Dictionary policy) {
        String version = policy.string("minHdcpVersion").orElse("");
        if (!version.matches("|1\\.[0-4]|2\\.[0-3]")) {
            throw JsError.type("'" + version + "' is no version of HDCP.");
        }
        return Replies.promise(
                scope,
                cdm.get().statusForPolicy(version.isEmpty() ? 0 : Double.parseDouble(version)),
                KeyStatus::label);
    }

    /** Neither key system has a use for one. */
    @Operation
    JsPromise setServerCertificate(byte[] certificate) {
        if (certificate.length == 0) {
            throw JsError.type("The certificate is empty.");
        }
        return JsPromise.resolved(scope.realm(), false);
    }
}

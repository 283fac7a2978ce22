package dev.cutaway.internal.renderer.modules.media.encrypted;

import dev.cutaway.internal.protocol.media.Cdm;
import dev.cutaway.internal.protocol.media.CdmIpc;
import dev.cutaway.internal.protocol.media.KeySystem;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.MediaConnection;
import dev.cutaway.ipc.Pipe;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** <a href="https://www.w3.org/TR/encrypted-media/#mediakeysystemaccess-interface">Leave to use</a> a key system in one configuration. */
@WebInterface("MediaKeySystemAccess")
final class MediaKeySystemAccess extends PlatformObject {
    static final List<String> INIT_DATA_TYPES = List.of("cenc", "keyids", "webm");

    private final GlobalScope scope;
    private final KeySystem system;
    private final Map<String, Object> configuration;

    MediaKeySystemAccess(GlobalScope scope, KeySystem system, Map<String, Object> configuration) {
        this.scope = scope;
        this.system = system;
        this.configuration = configuration;
    }

    @Getter
    String keySystem() {
        return system.id();
    }

    @Operation
    Map<String, Object> getConfiguration() {
        return configuration;
    }

    @Operation
    JsPromise createMediaKeys() {
        MediaToken token = MediaConnection.newToken(scope);
        Pipe<Cdm> pipe = Pipe.create(CdmIpc.TYPE);
        CompletableFuture<Boolean> created = MediaConnection.of(scope).createCdm(token, system, pipe.receiver());
        MediaKeys keys = new MediaKeys(scope, token, pipe.remote().bind(scope.sequence()));
        return Replies.promise(scope, created, alive -> {
            if (!alive) {
                throw DomException.notSupported("The CDM process has gone.");
            }
            return keys;
        });
    }
}

package dev.cutaway.internal.renderer.modules.push;

import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushSubscriptionInfo;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.modules.serviceworker.RegistrationObject;
import java.util.Optional;

/** https://w3c.github.io/push-api/#pushsubscription-interface */
@WebInterface("PushSubscription")
public final class PushSubscription extends PlatformObject {
    private final RegistrationObject registration;
    private final PushSubscriptionInfo info;
    private final Options options;

    public PushSubscription(RegistrationObject registration, PushSubscriptionInfo info) {
        this.registration = registration;
        this.info = info;
        options = new Options(registration.home().realm(), info.options());
    }

    @Getter
    String endpoint() {
        return info.endpoint().href();
    }

    @Getter
    Optional<Long> expirationTime() {
        return Optional.empty();
    }

    @Getter
    Options options() {
        return options;
    }

    @Operation
    JsObject getKey(Realm realm, String name) {
        return realm.newArrayBuffer(name.equals("auth") ? info.authSecret() : info.publicKey());
    }

    @Operation
    JsPromise unsubscribe() {
        return Replies.promise(
                registration.home(),
                PushManager.browserOf(registration).unsubscribe(registration.id(), info.endpoint()),
                existed -> existed);
    }

    @Operation("toJSON")
    JsObject toJson(Realm realm) {
        JsObject keys = realm.newObject();
        keys.define("p256dh", Base64Url.encode(info.publicKey()));
        keys.define("auth", Base64Url.encode(info.authSecret()));
        JsObject json = realm.newObject();
        json.define("endpoint", endpoint());
        json.define("expirationTime", JsNullish.NULL);
        json.define("keys", keys);
        return json;
    }

    /** https://w3c.github.io/push-api/#pushsubscriptionoptions-interface */
    @WebInterface("PushSubscriptionOptions")
    static final class Options extends PlatformObject {
        private final boolean userVisibleOnly;
        private final Optional<JsObject> serverKey;

        Options(Realm realm, PushMessaging.Options options) {
            userVisibleOnly = options.userVisibleOnly();
            serverKey = options.serverKey().map(realm::newArrayBuffer);
        }

        @Getter
        boolean userVisibleOnly() {
            return userVisibleOnly;
        }

        @Getter
        Optional<JsObject> applicationServerKey() {
            return serverKey;
        }
    }
}

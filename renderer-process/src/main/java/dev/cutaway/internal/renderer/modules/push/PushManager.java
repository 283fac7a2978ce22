package dev.cutaway.internal.renderer.modules.push;

import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.serviceworker.PushMessagingIpc;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import dev.cutaway.internal.renderer.modules.serviceworker.RegistrationObject;
import dev.cutaway.ipc.Remote;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** https://w3c.github.io/push-api/#pushmanager-interface */
@WebInterface("PushManager")
public final class PushManager extends PlatformObject {
    private final RegistrationObject registration;

    private PushManager(RegistrationObject registration) {
        this.registration = registration;
    }

    @Getter
    @Static
    static JsObject supportedContentEncodings(@Current GlobalScope scope) {
        return Link.of(scope).encodings;
    }

    @Operation
    JsPromise subscribe(Dictionary options) {
        PushMessaging.Options wanted = new PushMessaging.Options(
                options.flag("userVisibleOnly"),
                options.value("applicationServerKey")
                        .filter(key -> !key.isNullish())
                        .map(PushManager::bytesOfKey));
        GlobalScope scope = registration.home();
        return Replies.promise(
                scope,
                ScriptCalls.ask(scope, "Push", () -> browserOf(registration).subscribe(registration.id(), wanted)),
                result -> {
                    if (result instanceof PushMessaging.Result.Refused refused) {
                        throw new DomException(refused.name(), refused.message());
                    }
                    return new PushSubscription(
                            registration, ((PushMessaging.Result.Subscribed) result).subscription());
                });
    }

    @Operation
    JsPromise getSubscription() {
        return Replies.promise(
                registration.home(),
                browserOf(registration).getSubscription(registration.id()),
                found -> found.map(info -> new PushSubscription(registration, info)));
    }

    @Operation
    JsPromise permissionState(Dictionary options) {
        return Replies.promise(
                registration.home(),
                browserOf(registration).permissionState(options.flag("userVisibleOnly")),
                state -> state.map(PermissionState::toString)
                        .orElseThrow(() -> DomException.notSupported(
                                "Push subscriptions that don't enable userVisibleOnly are not supported.")));
    }

    static PushMessaging browserOf(RegistrationObject registration) {
        return Link.of(registration.home()).browser.get();
    }

    private static byte[] bytesOfKey(JsValue key) {
        if (Conversions.isBufferSource(key)) {
            return Conversions.toBytes(key);
        }
        return Base64Url.decode(key.toText())
                .filter(unused -> !key.toText().contains("="))
                .orElseThrow(() -> new DomException(
                        "InvalidCharacterError",
                        "The provided applicationServerKey is not encoded as base64url without padding."));
    }

    /** One scope's pipe to the browser, and each registration's {@code pushManager}. */
    @PartialInterface(RegistrationObject.class)
    static final class Link {
        private final Map<RegistrationObject, PushManager> managers = new HashMap<>();
        private final Remote<PushMessaging> browser;
        private final JsObject encodings;

        private Link(GlobalScope scope) {
            browser = scope.browser().connect(PushMessagingIpc.TYPE);
            encodings = scope.realm().newArray(List.of("aes128gcm")).freeze();
        }

        private static Link of(GlobalScope scope) {
            return scope.supplements().get(Link.class, () -> new Link(scope));
        }

        @Getter
        static PushManager pushManager(RegistrationObject self) {
            return of(self.home()).managers.computeIfAbsent(self, PushManager::new);
        }
    }
}

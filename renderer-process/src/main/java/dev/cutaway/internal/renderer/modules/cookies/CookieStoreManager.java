package dev.cutaway.internal.renderer.modules.cookies;

import dev.cutaway.internal.protocol.serviceworker.CookieSubscription;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.modules.serviceworker.RegistrationObject;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A registration's subscriptions to cookie changes: https://cookiestore.spec.whatwg.org/#CookieStoreManager */
@WebInterface("CookieStoreManager")
public final class CookieStoreManager extends PlatformObject {
    private final RegistrationObject registration;

    private CookieStoreManager(RegistrationObject registration) {
        this.registration = registration;
    }

    @Operation
    JsPromise subscribe(List<JsValue> subscriptions) {
        return Replies.promise(
                registration.home(),
                registration.cookieSubscriptions(parse(subscriptions), List.of()),
                all -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise unsubscribe(List<JsValue> subscriptions) {
        return Replies.promise(
                registration.home(),
                registration.cookieSubscriptions(List.of(), parse(subscriptions)),
                all -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise getSubscriptions() {
        return Replies.promise(
                registration.home(),
                registration.cookieSubscriptions(List.of(), List.of()),
                all -> all.stream().map(CookieStoreManager::describe).toList());
    }

    private List<CookieSubscription> parse(List<JsValue> subscriptions) {
        return subscriptions.stream()
                .map(Dictionary::of)
                .map(options -> new CookieSubscription(
                        options.string("name"),
                        options.string("url").map(this::inScope).orElse(registration.scopeUrl())))
                .toList();
    }

    private Url inScope(String reference) {
        return registration
                .home()
                .baseUrl()
                .resolve(reference)
                .filter(registration::covers)
                .orElseThrow(() -> JsError.type("'" + reference + "' is outside the service worker's scope."));
    }

    private static Map<String, String> describe(CookieSubscription subscription) {
        Map<String, String> options = new LinkedHashMap<>();
        subscription.name().ifPresent(name -> options.put("name", name));
        options.put("url", subscription.url().href());
        return options;
    }

    /** Gives each registration its {@code cookies}. */
    @PartialInterface(RegistrationObject.class)
    static final class OnRegistration {
        private final Map<RegistrationObject, CookieStoreManager> managers = new HashMap<>();

        private OnRegistration() {}

        @Getter
        static CookieStoreManager cookies(RegistrationObject self) {
            return self.home()
                    .supplements()
                    .get(OnRegistration.class, OnRegistration::new)
                    .managers
                    .computeIfAbsent(self, CookieStoreManager::new);
        }
    }
}

package dev.cutaway.internal.renderer.modules.serviceworker;

import dev.cutaway.internal.protocol.serviceworker.NavigationPreloadState;
import dev.cutaway.internal.protocol.serviceworker.RegistrationId;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.text.Ascii;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** https://w3c.github.io/ServiceWorker/#navigation-preload-manager */
@WebInterface("NavigationPreloadManager")
public final class NavigationPreloadManager extends PlatformObject {
    private final ServiceWorkerLink link;
    private final RegistrationId registration;

    NavigationPreloadManager(ServiceWorkerLink link, RegistrationId registration) {
        this.link = link;
        this.registration = registration;
    }

    @Operation
    JsPromise enable() {
        return ask(Optional.of(true), Optional.empty(), state -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise disable() {
        return ask(Optional.of(false), Optional.empty(), state -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise setHeaderValue(String value) {
        if (!new Header("Service-Worker-Navigation-Preload", value).isValid() || !Ascii.all(value, c -> c <= 0xFF)) {
            throw JsError.type("The string is not a valid HTTP header field value.");
        }
        return ask(Optional.empty(), Optional.of(value), state -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise getState() {
        return ask(
                Optional.empty(),
                Optional.empty(),
                state -> new TreeMap<>(Map.of("enabled", state.enabled(), "headerValue", state.headerValue())));
    }

    private JsPromise ask(
            Optional<Boolean> enabled, Optional<String> headerValue, Function<NavigationPreloadState, Object> result) {
        return Replies.promise(
                link.scope(),
                link.host().navigationPreload(registration, enabled, headerValue),
                state -> state.map(result)
                        .orElseThrow(
                                () -> DomException.invalidState("The registration does not have an active worker.")));
    }
}

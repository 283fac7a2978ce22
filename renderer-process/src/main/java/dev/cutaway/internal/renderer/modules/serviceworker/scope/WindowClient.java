package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.NavigateResult;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;

/** https://w3c.github.io/ServiceWorker/#windowclient */
@WebInterface("WindowClient")
public final class WindowClient extends ClientObject {
    WindowClient(ServiceWorkerHost host, ClientInfo info) {
        super(host, info);
    }

    @Getter
    String visibilityState() {
        return info.visible() ? "visible" : "hidden";
    }

    @Getter
    boolean focused() {
        return info.focused();
    }

    /** Browsers allow it only after a click on a notification, and there are none here. */
    @Operation
    JsPromise focus(Realm realm) {
        return JsPromise.rejected(realm, new DomException("InvalidAccessError", "Not allowed to focus a window."));
    }

    @Operation
    JsPromise navigate(@Current GlobalScope scope, String reference) {
        Url url = scope.url()
                .resolve(reference)
                .orElseThrow(() -> JsError.type("'" + reference + "' is not a valid URL."));
        return Replies.promise(scope, host.navigateClient(info.id(), url), result -> {
            if (result instanceof NavigateResult.Refused refused) {
                throw JsError.type(refused.message());
            }
            return ((NavigateResult.Arrived) result).client().map(next -> new WindowClient(host, next));
        });
    }
}

package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.protocol.serviceworker.ClientInfo;
import dev.cutaway.internal.protocol.serviceworker.NavigateResult;
import dev.cutaway.internal.protocol.serviceworker.ServiceWorkerHost;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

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

    @Operation
    JsPromise focus(@Current GlobalScope scope) {
        return Replies.promise(
                scope,
                host.focusClient(info.id()),
                result -> after(
                        host,
                        result.orElseThrow(
                                () -> new DomException("InvalidAccessError", "Not allowed to focus a window."))));
    }

    @Operation
    JsPromise navigate(@Current GlobalScope scope, String reference) {
        return Replies.promise(
                scope, host.navigateClient(info.id(), parse(scope, reference)), result -> after(host, result));
    }

    static Url parse(GlobalScope scope, String reference) {
        return scope.url()
                .resolve(reference)
                .orElseThrow(() -> JsError.type("'" + reference + "' is not a valid URL."));
    }

    static Optional<WindowClient> after(ServiceWorkerHost host, NavigateResult result) {
        if (result instanceof NavigateResult.Refused refused) {
            throw JsError.type(refused.message());
        }
        return ((NavigateResult.Arrived) result).client().map(next -> new WindowClient(host, next));
    }
}

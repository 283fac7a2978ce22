package dev.cutaway.internal.renderer.modules.credentials;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;

/** https://w3c-fedid.github.io/login-status/#login-status-javascript */
@WebInterface("NavigatorLogin")
final class NavigatorLogin extends PlatformObject {
    private final GlobalScope scope;

    NavigatorLogin(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    JsPromise setStatus(String status) {
        return Replies.promise(
                scope,
                IdentityLink.of(scope).setLoginStatus(status.equals("logged-in")),
                unused -> JsNullish.UNDEFINED);
    }
}

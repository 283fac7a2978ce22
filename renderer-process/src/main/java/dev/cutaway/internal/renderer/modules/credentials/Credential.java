package dev.cutaway.internal.renderer.modules.credentials;

import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** https://w3c.github.io/webappsec-credential-management/#the-credential-interface */
@WebInterface("Credential")
abstract class Credential extends PlatformObject {
    private final String id;
    private final String type;

    Credential(String id, String type) {
        this.id = id;
        this.type = type;
    }

    @Getter
    final String id() {
        return id;
    }

    @Getter
    final String type() {
        return type;
    }

    @Operation
    @Static
    static JsPromise isConditionalMediationAvailable(Realm realm) {
        return JsPromise.resolved(realm, false);
    }
}

package dev.cutaway.internal.renderer.modules.crypto;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;

/** {@code crypto.subtle}, as far as a sign-in with PKCE needs it. */
@WebInterface("SubtleCrypto")
final class SubtleCrypto extends PlatformObject {
    private static final List<String> DIGESTS = List.of("SHA-1", "SHA-256", "SHA-384", "SHA-512");

    private final GlobalScope scope;

    SubtleCrypto(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    JsPromise digest(JsValue algorithm, byte[] data) {
        String name = (algorithm instanceof JsObject object ? object.get("name") : algorithm)
                .toText()
                .toUpperCase(Locale.ROOT);
        if (!DIGESTS.contains(name)) {
            throw DomException.notSupported("Algorithm: Unrecognized name");
        }
        try {
            byte[] digest = MessageDigest.getInstance(name).digest(data);
            JsPromise promise = scope.realm().newPromise();
            scope.post(() -> promise.resolve(digest));
            return promise;
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("this JDK has no " + name, missing);
        }
    }
}

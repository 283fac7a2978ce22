package dev.cutaway.internal.renderer.modules.crypto;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.nio.ByteBuffer;
import java.util.UUID;

/** {@code crypto}. */
@WebInterface("Crypto")
final class Crypto extends PlatformObject {
    private static final int MAX_RANDOM_BYTES = 65_536;

    private final GlobalScope scope;

    private Crypto(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    JsObject getRandomValues(JsObject array) {
        byte[] bytes = Conversions.toBytes(array);
        if (!array.className().matches("(Big)?(Int|Uint)\\w+")) {
            throw new DomException(
                    "TypeMismatchError", "The provided " + array.className() + " is not an integer array.");
        }
        if (bytes.length > MAX_RANDOM_BYTES) {
            throw new DomException("QuotaExceededError", "The array is longer than " + MAX_RANDOM_BYTES + " bytes.");
        }
        scope.strongRandom().fill(bytes);
        array.writeBytes(bytes);
        return array;
    }

    @PartialInterface(GlobalScope.class)
    static final class OnScope {
        private OnScope() {}

        @Getter
        static Crypto crypto(GlobalScope scope) {
            return scope.supplements().get(Crypto.class, () -> new Crypto(scope));
        }
    }

    @PartialInterface(Crypto.class)
    static final class InSecureContexts {
        private InSecureContexts() {}

        /** Version 4, variant 1, of https://www.rfc-editor.org/rfc/rfc9562 */
        @Operation
        static String randomUUID(Crypto crypto) {
            ByteBuffer bits = ByteBuffer.wrap(crypto.scope.strongRandom().next().bits());
            return new UUID((bits.getLong() & ~0xF000L) | 0x4000L, (bits.getLong() >>> 2) | Long.MIN_VALUE).toString();
        }

        @Getter
        static SubtleCrypto subtle(Crypto crypto) {
            return crypto.scope.supplements().get(SubtleCrypto.class, () -> new SubtleCrypto(crypto.scope));
        }
    }
}

package dev.cutaway.internal.renderer.modules.encoding;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.text.Ascii;
import java.nio.charset.StandardCharsets;
import java.util.Base64;

/** <a href="https://html.spec.whatwg.org/#atob">{@code btoa} and {@code atob}</a>. */
@PartialInterface(GlobalScope.class)
final class Base64Methods {
    private Base64Methods() {}

    @Operation
    static String btoa(GlobalScope self, String text) {
        if (!Ascii.all(text, c -> c <= 0xFF)) {
            throw new DomException(
                    "InvalidCharacterError",
                    "The string to be encoded contains characters outside of the Latin1 range.");
        }
        return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    @Operation
    static String atob(GlobalScope self, String text) {
        try {
            return new String(
                    Base64.getDecoder().decode(String.join("", Ascii.words(text))), StandardCharsets.ISO_8859_1);
        } catch (IllegalArgumentException malformed) {
            throw new DomException("InvalidCharacterError", "The string to be decoded is not correctly encoded.");
        }
    }
}

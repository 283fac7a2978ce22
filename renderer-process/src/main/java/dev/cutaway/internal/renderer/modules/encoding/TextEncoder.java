package dev.cutaway.internal.renderer.modules.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Optional;

/** Turns text into UTF-8. */
@WebInterface(value = "TextEncoder", exposed = Exposure.EVERYWHERE)
final class TextEncoder extends PlatformObject {
    private static final int REPLACEMENT_CHARACTER = 0xFFFD;

    @Constructor
    TextEncoder() {}

    @Getter
    String encoding() {
        return "utf-8";
    }

    @Operation
    JsObject encode(Realm realm, Optional<String> text) {
        StringBuilder wellFormed = new StringBuilder();
        text.orElse("")
                .codePoints()
                .forEach(c -> wellFormed.appendCodePoint(
                        Character.getType(c) == Character.SURROGATE ? REPLACEMENT_CHARACTER : c));
        return realm.construct(
                "Uint8Array", realm.newArrayBuffer(wellFormed.toString().getBytes(UTF_8)));
    }
}

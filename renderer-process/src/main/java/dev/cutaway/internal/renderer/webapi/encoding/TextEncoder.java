package dev.cutaway.internal.renderer.webapi.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.script.JsObject;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.Realm;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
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

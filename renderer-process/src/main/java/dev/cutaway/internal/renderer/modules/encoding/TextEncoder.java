package dev.cutaway.internal.renderer.modules.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Turns text into UTF-8. */
@WebInterface("TextEncoder")
final class TextEncoder extends PlatformObject {
    @Constructor
    TextEncoder() {}

    @Getter
    String encoding() {
        return "utf-8";
    }

    @Operation
    JsObject encode(Realm realm, String input) {
        return realm.construct("Uint8Array", realm.newArrayBuffer(input.getBytes(UTF_8)));
    }
}

package dev.cutaway.internal.renderer.modules.push;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;

/** https://w3c.github.io/push-api/#pushmessagedata-interface */
@WebInterface("PushMessageData")
public final class PushMessageData extends PlatformObject {
    private final byte[] content;

    public PushMessageData(byte[] content) {
        this.content = content;
    }

    @Operation
    JsObject arrayBuffer(Realm realm) {
        return realm.newArrayBuffer(content);
    }

    @Operation
    JsObject bytes(Realm realm) {
        return realm.construct("Uint8Array", arrayBuffer(realm));
    }

    @Operation
    JsObject blob(Realm realm) {
        return realm.construct("Blob", List.of(arrayBuffer(realm)));
    }

    @Operation
    JsValue json(Realm realm) {
        return realm.parseJson(text());
    }

    @Operation
    String text() {
        String text = new String(content, UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}

package dev.cutaway.internal.renderer.modules.url;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.blob.ObjectUrls;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;

/** The static methods of {@code URL} that give a blob or a media source an address. */
@PartialInterface(UrlObject.class)
final class ObjectUrlMethods {
    private ObjectUrlMethods() {}

    @Static
    @Operation("createObjectURL")
    static String createObjectUrl(@Current GlobalScope scope, JsValue given) {
        PlatformObject object = Conversions.toPlatformObject(given, PlatformObject.class);
        ObjectUrls urls = ObjectUrls.of(scope);
        return (object instanceof Blob blob ? urls.create(blob) : urls.createLocal(object)).href();
    }

    @Static
    @Operation("revokeObjectURL")
    static void revokeObjectUrl(@Current GlobalScope scope, String url) {
        Url.parse(url).ifPresent(ObjectUrls.of(scope)::revoke);
    }
}

package dev.cutaway.internal.renderer.webapi.blob;

import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.script.idl.Static;
import dev.cutaway.internal.renderer.webapi.url.UrlObject;
import dev.cutaway.internal.web.url.Url;

/** The static methods of {@code URL} that give a blob an address. */
@PartialInterface(value = UrlObject.class, exposed = Exposure.WINDOW_AND_DEDICATED_WORKER)
final class ObjectUrlMethods {
    private ObjectUrlMethods() {}

    @Static
    @Operation("createObjectURL")
    static String createObjectUrl(@Current GlobalScope scope, Blob blob) {
        return ObjectUrls.of(scope).create(blob).href();
    }

    @Static
    @Operation("revokeObjectURL")
    static void revokeObjectUrl(@Current GlobalScope scope, String url) {
        Url.parse(url).ifPresent(ObjectUrls.of(scope)::revoke);
    }
}

package dev.cutaway.internal.renderer.modules.url;

import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.blob.ObjectUrls;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;

/** The static methods of {@code URL} that give a blob an address. */
@PartialInterface(UrlObject.class)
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

package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.blob.Blob;

/** https://w3c.github.io/FileAPI/#stream-method-algo */
@PartialInterface(Blob.class)
final class BlobStream {
    private BlobStream() {}

    @Operation
    static ReadableStream stream(Blob self, Realm realm) {
        return ByteFeed.of(realm, self).stream();
    }
}

package dev.cutaway.internal.renderer.webapi.caches;

import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.DomException;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;

/** Gives every secure scope its {@code caches}. */
@PartialInterface(value = GlobalScope.class, secure = true)
final class CacheMembers {
    private CacheMembers() {}

    @Getter(replaceable = true)
    static CacheStorageObject caches(GlobalScope self) {
        if (self.origin().isOpaque()) {
            throw DomException.security("Cache storage is disabled because the context is sandboxed.");
        }
        return self.supplements().get(CacheStorageObject.class, () -> new CacheStorageObject(self));
    }
}

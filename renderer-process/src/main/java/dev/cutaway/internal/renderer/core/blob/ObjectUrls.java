package dev.cutaway.internal.renderer.core.blob;

import dev.cutaway.internal.protocol.chance.Uuids;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.protocol.storage.BlobUrlStore;
import dev.cutaway.internal.protocol.storage.BlobUrlStoreIpc;
import dev.cutaway.internal.protocol.storage.BlobUrlToken;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.loader.BlobResolver;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.wire.WireLimits;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** One scope's <a href="https://w3c.github.io/FileAPI/#url">blob URLs</a>, which end with it. */
public final class ObjectUrls {
    private final GlobalScope scope;
    private final Remote<BlobUrlStore> store;
    private final Map<Url, PlatformObject> localObjects = new HashMap<>();

    private ObjectUrls(GlobalScope scope) {
        this.scope = scope;
        store = scope.browser().connect(BlobUrlStoreIpc.TYPE);
    }

    public static ObjectUrls of(GlobalScope scope) {
        return scope.supplements().get(ObjectUrls.class, () -> new ObjectUrls(scope));
    }

    /** For the scope's loader. It opens no pipe until it is asked for a URL. */
    public static BlobResolver resolver(GlobalScope scope) {
        return new BlobResolver() {
            @Override
            public void resolve(Url url, Consumer<Optional<BlobData>> done) {
                scope.sequence()
                        .whenDone(of(scope).store.get().resolve(url), done, failure -> done.accept(Optional.empty()));
            }

            @Override
            public Optional<BlobData> resolveAndWait(Url url) {
                try {
                    return of(scope).store.callSync(urls -> urls.resolve(url));
                } catch (DisconnectedException documentIsGone) {
                    return Optional.empty();
                }
            }
        };
    }

    /** Pins the blob behind a URL that the scope is about to navigate to. Empty for any other kind of URL. */
    public static Optional<BlobUrlToken> tokenFor(GlobalScope scope, Url url) {
        if (!url.hasScheme("blob")) {
            return Optional.empty();
        }
        try {
            return of(scope).store.callSync(urls -> urls.resolveForNavigation(url));
        } catch (DisconnectedException documentIsGone) {
            return Optional.empty();
        }
    }

    public Url create(Blob blob) {
        if (blob.size() > WireLimits.MAX_PAYLOAD_BYTES - (1 << 20)) {
            throw JsError.range("A blob URL can hold " + ((WireLimits.MAX_PAYLOAD_BYTES >> 20) - 1) + " MB at most.");
        }
        Url url = newUrl();
        try {
            store.callSync(urls -> urls.register(url, blob.data()));
        } catch (DisconnectedException documentIsGone) {
            // Its URLs end with it, so this one is already dead.
        }
        return url;
    }

    /** For a media source, which cannot be fetched, so the browser is not told. */
    public Url createLocal(PlatformObject object) {
        Url url = newUrl();
        localObjects.put(url, object);
        return url;
    }

    public Optional<PlatformObject> localObject(Url url) {
        return Optional.ofNullable(localObjects.get(url.withoutFragment()));
    }

    public void revoke(Url url) {
        if (localObjects.remove(url) == null) {
            store.get().revoke(url);
        }
    }

    private Url newUrl() {
        return Url.of("blob:" + scope.origin() + "/" + Uuids.next(scope.random()));
    }
}

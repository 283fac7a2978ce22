package dev.cutaway.internal.browser.storage;

import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.protocol.storage.BlobUrlStore;
import dev.cutaway.internal.protocol.storage.BlobUrlToken;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The <a href="https://w3c.github.io/FileAPI/#BlobURLStore">blob URL store</a>. */
public final class BlobUrls {

    private final Sequence sequence;
    private final Tracer tracer;
    private final Map<Url, Entry> entries = new HashMap<>();
    private final Map<Pin, BlobData> pinned = new HashMap<>();
    private long tokens;

    /** A token is good only together with its URL, which cannot be guessed. */
    private record Pin(BlobUrlToken token, Url url) {}

    /** A blob, and the storage key of whoever made its URL. A document made from it has that key's origin. */
    private record Entry(BlobData blob, StorageKey owner) {}

    public BlobUrls(Sequence sequence, Tracer tracer) {
        this.tracer = tracer;
        this.sequence = sequence;
    }

    public void bind(StorageClient client, PendingReceiver<BlobUrlStore> receiver) {
        receiver.bindSelfOwned(sequence, new Store(client));
    }

    /** For a navigation without a token, such as a reload. A navigation may cross partitions, but not user contexts. */
    public Optional<BlobData> find(Url url, UserContext context) {
        return entryOf(url)
                .filter(entry -> entry.owner().context().equals(context))
                .map(Entry::blob);
    }

    /** Gives up the blob that was kept for a navigation or a download. */
    public Optional<BlobData> redeem(BlobUrlToken token, Url url) {
        return Optional.ofNullable(pinned.remove(new Pin(token, url)));
    }

    private Optional<Entry> entryOf(Url url) {
        return Optional.ofNullable(entries.get(url.withoutFragment()));
    }

    private final class Store implements BlobUrlStore, AutoCloseable {
        private final StorageClient client;
        private final Set<Url> made = new LinkedHashSet<>();

        Store(StorageClient client) {
            this.client = client;
        }

        @Override
        public CompletableFuture<Void> register(Url url, BlobData blob) {
            StorageKey key = client.storageKey();
            if (!url.href().startsWith("blob:" + key.origin() + "/")) {
                client.killForAccessTo(url.origin(), "a blob URL");
            } else if (entries.putIfAbsent(url, new Entry(blob, key)) == null) {
                made.add(url);
            }
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void revoke(Url url) {
            // Unlike a load, this takes only the very URL, without a fragment.
            if (visible(url).isPresent()) {
                made.remove(url);
                entries.remove(url);
            }
        }

        @Override
        public CompletableFuture<Optional<BlobData>> resolve(Url url) {
            Optional<BlobData> blob = visible(url).map(Entry::blob);
            if (blob.isEmpty()) {
                tracer.decision(
                        "BlobUrl",
                        new BlobUrlUnusable(
                                client.storageKey().origin(),
                                BlobUrlUnusable.Cause.of(entryOf(url).map(Entry::owner), client.storageKey())));
            }
            return CompletableFuture.completedFuture(blob);
        }

        @Override
        public CompletableFuture<Optional<BlobUrlToken>> resolveForNavigation(Url url) {
            Optional<BlobData> blob = find(url, client.storageKey().context());
            if (blob.isEmpty()) {
                return CompletableFuture.completedFuture(Optional.empty());
            }
            BlobUrlToken token = new BlobUrlToken(++tokens);
            pinned.put(new Pin(token, url), blob.get());
            return CompletableFuture.completedFuture(Optional.of(token));
        }

        private Optional<Entry> visible(Url url) {
            return entryOf(url).filter(entry -> entry.owner().equals(client.storageKey()));
        }

        @Override
        public void close() {
            made.forEach(entries::remove);
        }
    }
}

package dev.cutaway.internal.browser.storage;

import dev.cutaway.internal.protocol.storage.DomStorage;
import dev.cutaway.internal.protocol.storage.StorageArea;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.StorageType;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sequence;
import java.util.Collection;

/** Opens {@code localStorage} and {@code sessionStorage} for documents. */
public final class WebStorage {
    private final Sequence sequence;
    private final StorageAreas local;
    private final PartitionLog partitions;
    private final MissedItems misses;

    /**
     * @param local kept by the caller, to save it in a profile
     * @param sessions a live view of every tab's session storage
     */
    public WebStorage(Sequence sequence, Tracer tracer, StorageAreas local, Collection<StorageAreas> sessions) {
        misses = new MissedItems(tracer, sessions);
        this.sequence = sequence;
        this.local = local;
        partitions = new PartitionLog(tracer, "localStorage");
    }

    /** A renderer names the origin, and has no say in the user context. */
    public void bind(StorageClient client, PendingReceiver<DomStorage> receiver) {
        receiver.bindSelfOwned(
                sequence,
                (type, key, area) ->
                        open(client, type, key.in(client.storageKey().context()), area));
    }

    public void clearLocal(StorageKey key) {
        local.clear(key);
    }

    private void open(StorageClient client, StorageType type, StorageKey key, PendingReceiver<StorageArea> area) {
        if (!client.mayAccess(key.origin())) {
            area.close();
            client.killForAccessTo(key.origin(), "the storage");
        } else if (type == StorageType.LOCAL) {
            partitions.didUse(key);
            local.area(key).bind(sequence, area, item -> misses.explain(type, local, key, item));
        } else {
            StorageAreas session = client.sessionStorage();
            session.area(key).bind(sequence, area, item -> misses.explain(type, session, key, item));
        }
    }
}

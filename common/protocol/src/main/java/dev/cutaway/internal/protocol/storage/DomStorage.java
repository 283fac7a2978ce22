package dev.cutaway.internal.protocol.storage;

import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;

/** Renderer to browser: opens a document's storage. Asking for another's key is fatal. */
@IpcInterface
public interface DomStorage {
    void open(StorageType type, StorageKey key, PendingReceiver<StorageArea> area);
}

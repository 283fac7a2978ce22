package dev.cutaway.internal.protocol.storage;

import dev.cutaway.ipc.IpcInterface;
import java.util.Optional;

/** Browser to renderer: the changes to an area, in the one order that all processes agree on. */
@IpcInterface
public interface StorageAreaObserver {
    /** Another process made a change. */
    void onChanged(StorageMutation mutation, Optional<char[]> oldValue);

    /** The oldest of this process's own changes has taken its place in that order. */
    void onApplied();
}

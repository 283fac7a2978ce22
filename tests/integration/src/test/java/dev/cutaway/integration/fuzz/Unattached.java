package dev.cutaway.integration.fuzz;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.Collections;
import java.util.List;

/** Stands in for a message's pipes where only its bytes are at hand. It cannot stand in for a data pipe or shared memory. */
final class Unattached implements Handle {
    static final List<Handle> HANDLES = Collections.nCopies(32, new Unattached());

    @Override
    public Transferable wrap(Class<?> kind, InterfaceType<?> type) {
        return kind == PendingRemote.class
                ? Pipe.create(type).remote()
                : kind == PendingReceiver.class ? Pipe.create(type).receiver() : null;
    }
}

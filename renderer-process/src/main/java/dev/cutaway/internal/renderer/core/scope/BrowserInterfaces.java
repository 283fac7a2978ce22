package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.ipc.InterfaceBroker;
import dev.cutaway.ipc.InterfaceBrokerIpc;
import dev.cutaway.ipc.InterfaceRequest;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.wire.InterfaceType;

/** Opens pipes to the browser, which binds each to what it knows of this document or worker. */
public final class BrowserInterfaces {
    private final GlobalScope scope;
    private final InterfaceBroker broker;
    private final StorageKey storageKey;

    public BrowserInterfaces(GlobalScope scope, InterfaceBroker broker, StorageKey storageKey) {
        this.scope = scope;
        this.broker = broker;
        this.storageKey = storageKey;
    }

    public StorageKey storageKey() {
        return storageKey;
    }

    /** A new pipe, which is closed when the scope ends. */
    public <T> Remote<T> connect(InterfaceType<T> type) {
        Pipe<T> pipe = Pipe.create(type);
        bind(pipe.receiver());
        Remote<T> remote = pipe.remote().bind(scope.sequence());
        scope.onDetach(remote::close);
        return remote;
    }

    public void bind(PendingReceiver<?> receiver) {
        broker.getInterface(InterfaceRequest.of(receiver));
    }

    /** The same powers for a dedicated worker, whose requests pass through this scope's sequence. */
    public PendingRemote<InterfaceBroker> delegate() {
        Pipe<InterfaceBroker> pipe = Pipe.create(InterfaceBrokerIpc.TYPE);
        pipe.receiver().bind(scope.sequence(), broker);
        return pipe.remote();
    }
}

package dev.cutaway.internal.network.service;

import dev.cutaway.internal.protocol.network.NetworkServiceIpc;
import dev.cutaway.internal.simulation.ChildContext;
import dev.cutaway.internal.simulation.ChildMain;

/** The network process. */
public final class NetworkMain implements ChildMain {
    @Override
    public void start(ChildContext context) {
        context.primordialReceiver(NetworkServiceIpc.TYPE)
                .bind(context.mainSequence(), new NetworkServiceImpl(context));
    }
}

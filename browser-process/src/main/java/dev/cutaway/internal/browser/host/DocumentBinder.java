package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameConnection;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.ipc.BinderRegistry;
import java.util.function.Function;

/** Gives every new document its receivers, and, once it has committed, the interfaces that it may ask for. */
public record DocumentBinder(
        Function<RenderFrameHost, FrameConnection.Hosts> receivers, BinderRegistry<RenderFrameHost> interfaces)
        implements FrameObserver {
    @Override
    public void hostCreated(RenderFrameHost host) {
        host.connection().serve(receivers.apply(host));
    }

    @Override
    public void documentCreated(RenderFrameHost host) {
        host.connection().serveBroker(interfaces, host);
    }
}

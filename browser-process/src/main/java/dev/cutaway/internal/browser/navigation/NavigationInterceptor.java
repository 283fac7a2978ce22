package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.ipc.DataPipe;

/** May answer one navigation's requests in place of the network, like Chromium's {@code NavigationLoaderInterceptor}. */
public interface NavigationInterceptor {
    /** Makes the interceptor of one navigation. */
    interface Factory {
        NavigationInterceptor forNavigationOf(FrameTreeNode frame);
    }

    /** Takes one answer to one request, in a later task. */
    interface Reply {
        /** False once the navigation has ended. */
        boolean isAwaited();

        /** A response that is a redirect is followed like the network's. */
        void respond(ResponseHead head, byte[] body);

        void fail(NetError error);

        void fallBackToNetwork();
    }

    /** Asked for the first request, and after each redirect. Returns whether it will reply. */
    boolean intercept(ResourceRequest request, Reply reply);

    /** An earlier interceptor has taken this request, so this one has no part in the document. */
    default void didSkip() {}

    /** May add to the first request that goes to the network. */
    default ResourceRequest prepareForNetwork(ResourceRequest request) {
        return request;
    }

    /** Asked for the network's response. Returns whether it has taken the body, and will reply in its place. */
    default boolean interceptResponse(ResponseHead head, DataPipe body, Reply reply) {
        return false;
    }

    /** The navigation has committed, or needs no response any more. */
    void didEnd();
}

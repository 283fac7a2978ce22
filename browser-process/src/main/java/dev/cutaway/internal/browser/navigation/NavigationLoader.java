package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Sequence;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Loads one HTTP or HTTPS URL for a frame, like Chromium's {@code NavigationURLLoader}. Each hop goes to the first
 * interceptor that takes it, or else to the network.
 */
final class NavigationLoader {
    private final Sequence sequence;
    private final NetworkContext network;
    private final UserContext context;
    private final List<Origin> ancestors;
    private final List<NavigationInterceptor> interceptors;
    private ResourceRequest request;
    private final URLLoaderClient client;
    private @Nullable RunningRequest onNetwork;
    private int redirects;
    private boolean cancelled;

    NavigationLoader(
            Sequence sequence,
            NetworkContext network,
            FrameTreeNode frame,
            List<NavigationInterceptor> interceptors,
            ResourceRequest request,
            URLLoaderClient client) {
        this.sequence = sequence;
        this.network = network;
        this.context = frame.tree().userContext();
        this.ancestors = frame.nextPartition();
        this.interceptors = interceptors;
        this.request = request;
        this.client = client;
    }

    void start() {
        for (NavigationInterceptor interceptor : interceptors) {
            if (interceptor.intercept(request, new InterceptorReply())) {
                interceptors.stream()
                        .skip(interceptors.indexOf(interceptor) + 1L)
                        .forEach(NavigationInterceptor::didSkip);
                leaveNetwork();
                return;
            }
        }
        if (onNetwork == null) {
            askNetwork();
        } else {
            onNetwork.followRedirect();
        }
    }

    /** The client calls this once it has allowed a redirect. */
    void followRedirect() {
        start();
    }

    void cancel() {
        cancelled = true;
        leaveNetwork();
        interceptors.forEach(NavigationInterceptor::didEnd);
    }

    private void askNetwork() {
        ResourceRequest prepared = request;
        for (NavigationInterceptor interceptor : interceptors) {
            prepared = interceptor.prepareForNetwork(prepared);
        }
        onNetwork = network.startRequest(context, prepared, ancestors, new NetworkReply());
    }

    private void leaveNetwork() {
        if (onNetwork != null) {
            onNetwork.cancel();
            onNetwork = null;
        }
    }

    /** Only here are all of a navigation's redirects seen: the network counts afresh after each that an interceptor makes. */
    private void didRedirect(Redirect redirect) {
        request = request.after(redirect);
        if (++redirects >= Redirect.LIMIT) {
            leaveNetwork();
            client.onFailure(NetError.ERR_TOO_MANY_REDIRECTS);
        } else if (redirect.url().isHttp()) {
            client.onReceiveRedirect(redirect);
        } else {
            client.onFailure(NetError.ERR_UNSAFE_REDIRECT);
        }
    }

    private final class NetworkReply implements URLLoaderClient {
        @Override
        public void onReceiveRedirect(Redirect redirect) {
            didRedirect(redirect);
        }

        @Override
        public void onReceiveResponse(ResponseHead head, DataPipe body) {
            if (interceptors.stream().anyMatch(each -> each.interceptResponse(head, body, new InterceptorReply()))) {
                leaveNetwork();
            } else {
                client.onReceiveResponse(head, body);
            }
        }

        @Override
        public void onFailure(NetError error) {
            client.onFailure(error);
        }
    }

    private final class InterceptorReply implements NavigationInterceptor.Reply {
        @Override
        public boolean isAwaited() {
            return !cancelled;
        }

        @Override
        public void respond(ResponseHead given, byte[] body) {
            ResponseHead head = redirects > 0 ? given.asRedirected() : given;
            Optional<Redirect> redirect = Redirect.of(request, head);
            if (redirect.isPresent()) {
                didRedirect(redirect.get());
            } else {
                client.onReceiveResponse(head, DataPipe.of(sequence, body));
            }
        }

        @Override
        public void fail(NetError error) {
            client.onFailure(error);
        }

        @Override
        public void fallBackToNetwork() {
            askNetwork();
        }
    }
}

package dev.cutaway.internal.network.service;

import dev.cutaway.internal.network.cookies.CookieContext;
import dev.cutaway.internal.network.cookies.CookieJar;
import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.CookieChangeListener;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Remote;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The jar as one document's scripts may use it. */
final class RestrictedCookieManagerImpl implements RestrictedCookieManager {
    private final ServiceContext context;
    private final FetchClient owner;
    private final CookieJar jar;

    RestrictedCookieManagerImpl(ServiceContext context, FetchClient owner) {
        this.context = context;
        this.owner = owner;
        this.jar = context.stack().cookies();
    }

    @Override
    public CompletableFuture<List<Cookie>> getAllForUrl(Url url) {
        return CompletableFuture.completedFuture(access(url).map(jar::read).orElse(List.of()));
    }

    @Override
    public CompletableFuture<Boolean> setCookieFromString(Url url, CookieLine line) {
        return CompletableFuture.completedFuture(
                access(url).filter(access -> jar.write(line.text(), access)).isPresent());
    }

    @Override
    public void addChangeListener(Url url, PendingRemote<CookieChangeListener> pending) {
        access(url)
                .ifPresentOrElse(
                        access -> {
                            Remote<CookieChangeListener> listener = pending.bind(context.sequence());
                            Runnable remove = jar.addListener(change -> {
                                if (jar.isVisible(change.cookie(), access)) {
                                    listener.get().onCookieChanged(change);
                                }
                            });
                            listener.onDisconnect(reason -> remove.run());
                        },
                        pending::close);
    }

    private Optional<CookieContext> access(Url url) {
        if (owner.origin().isSameOrigin(url)) {
            return Optional.of(CookieContext.forScript(url, FrameChain.of(owner)));
        }
        if (owner.unlockedProcess()) {
            // Such a process could just as well claim a main frame of that origin, and be given its endpoint.
            FetchClient claimed =
                    new FetchClient(owner.process(), url.origin(), List.of(), owner.embedderPolicy(), owner.context());
            return Optional.of(CookieContext.forScript(url, FrameChain.of(claimed)));
        }
        context.browser()
                .onBadMessage(
                        owner.process(),
                        "asked for the cookies of %s through an endpoint that is bound to %s"
                                .formatted(url, owner.origin()));
        return Optional.empty();
    }
}

package dev.cutaway.internal.browser.exchange;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.NavigationInterceptor;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Lets navigations use signed exchanges, and keeps those that documents have prefetched. */
public final class SignedExchanges implements NavigationInterceptor.Factory {
    /** As for any prefetch in Chromium. */
    private static final Duration TIME_TO_USE = Duration.ofMinutes(5);

    private static final long MAX_KEPT_BYTES = 64 << 20;

    /** @param owners the documents that share the loader's origin and process, since the network service tells no more */
    private record Prefetched(Url outer, List<RenderFrameHost> owners, BufferedResponse inner, Instant until) {}

    private final Environment environment;
    private final NetworkContext network;
    private final FrameRegistry frames;
    private final List<Prefetched> prefetched = new ArrayList<>();

    public SignedExchanges(Environment environment, NetworkContext network, FrameRegistry frames) {
        this.environment = environment;
        this.network = network;
        this.frames = frames;
        network.onExchangePrefetched(this::prefetch);
    }

    @Override
    public NavigationInterceptor forNavigationOf(FrameTreeNode frame) {
        return new ExchangeInterceptor(environment, network, this, frame);
    }

    /** The reply tells the link whether to fire {@code load}. A flawed prefetch never falls back, so the publisher learns nothing. */
    private CompletableFuture<Boolean> prefetch(FetchClient client, Url asked, ResponseHead outer, DataPipe body) {
        List<RenderFrameHost> owners = frames.hosts().stream()
                .filter(host -> host.process().name().equals(client.process())
                        && host.isActive()
                        && host.origin().equals(client.origin()))
                .toList();
        if (owners.stream().noneMatch(host -> isKnownIn(host.frame()))) {
            body.close();
            return completedFuture(true);
        }
        CompletableFuture<Boolean> kept = new CompletableFuture<>();
        ExchangeCheck.start(environment, network, client.context(), client.ancestors(), outer, body, verdict -> {
            if (verdict instanceof Verdict.Sound sound) {
                decide(new ExchangeReason.Verified(
                        outer.url(), sound.inner().head().url(), sound.expires()));
                Instant until = Collections.min(List.of(sound.expires(), now().plus(TIME_TO_USE)));
                keep(new Prefetched(asked.withoutFragment(), owners, sound.inner(), until));
            } else if (verdict instanceof Verdict.Flawed flawed) {
                decide(new ExchangeReason.Refused(outer.url(), flawed.flaw(), "its prefetch fails"));
            } else if (verdict instanceof Verdict.Corrupt corrupt) {
                decide(new ExchangeReason.Refused(outer.url(), corrupt.flaw(), "its prefetch fails"));
            }
            kept.complete(verdict instanceof Verdict.Sound);
        });
        return kept;
    }

    /** Firefox has no signed exchanges, and downloads one. */
    static boolean isKnownIn(FrameTreeNode frame) {
        return frame.tree().rules() == EngineRules.CHROMIUM;
    }

    /** Only a navigation that its owners' origin has started gets it, where Chromium asks for the very document. */
    Optional<BufferedResponse> findPrefetched(ResourceRequest request, UserContext context) {
        return prefetched.stream()
                .filter(entry -> isUsable(entry)
                        && request.method().equals("GET")
                        && entry.outer.equalsIgnoringFragment(request.url()))
                .filter(entry -> entry.owners.stream()
                        .anyMatch(owner -> owner.userContext().equals(context)
                                && request.initiator().equals(Optional.of(owner.origin()))))
                .map(Prefetched::inner)
                .filter(inner -> !isForOthers(inner.head(), context))
                .findFirst();
    }

    /** Whether the publisher has meant it only for users of whom it knows nothing, and this user is none of them. */
    boolean isForOthers(ResponseHead inner, UserContext context) {
        return inner.headers().list("Vary").stream().anyMatch("Cookie"::equalsIgnoreCase)
                && network.cookies().stream()
                        .anyMatch(cookie -> cookie.context().equals(context)
                                && cookie.appliesTo(inner.url())
                                && !cookie.hasExpiredAt(now().toEpochMilli()));
    }

    void decide(ExchangeReason reason) {
        environment.tracer().decision(ExchangeReason.DECISION, reason);
    }

    private void keep(Prefetched entry) {
        prefetched.removeIf(old -> !isUsable(old));
        prefetched.add(0, entry);
        while (prefetched.stream().mapToLong(each -> each.inner.body().length).sum() > MAX_KEPT_BYTES) {
            prefetched.remove(prefetched.size() - 1);
        }
    }

    private boolean isUsable(Prefetched entry) {
        return !now().isAfter(entry.until) && entry.owners.stream().anyMatch(RenderFrameHost::isActive);
    }

    private Instant now() {
        return environment.sequence().clock().now();
    }
}

package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.DocumentLoaders;
import dev.cutaway.internal.browser.frame.FrameGroupHost;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.throttle.Throttles;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Starts navigations, and settles which one a frame follows when there are several. */
public final class Navigator implements FrameObserver {
    /** What a navigator is put together from. */
    public record Parts(
            FrameRegistry registry,
            FrameSwapper swapper,
            SiteAssigner assigner,
            BeforeUnload beforeUnload,
            Throttles throttles,
            NavigationSources sources,
            DocumentLoaders loaders,
            BackForwardCache cache,
            LoadTracker loads,
            NavigationGate gate,
            Consumer<FrameTree> closeTab) {}

    private final NavigationServices services;
    private final LoadTracker loads;
    private final SameDocumentNavigator sameDocument;
    private final Map<FrameTreeNode, NavigationSlot> slots = new LinkedHashMap<>();
    private int navigations;

    public Navigator(Environment environment, Parts parts) {
        Committer committer =
                new Committer(environment, parts.registry(), parts.swapper(), parts.loaders(), parts.cache());
        this.services = new NavigationServices(
                environment,
                parts.registry(),
                parts.assigner(),
                parts.beforeUnload(),
                parts.throttles(),
                parts.sources(),
                parts.cache(),
                committer,
                parts.gate(),
                parts.closeTab(),
                this::startAgain);
        this.loads = parts.loads();
        this.sameDocument =
                new SameDocumentNavigator(environment, parts.registry(), committer.history(), this::newEvents);
    }

    public SameDocumentNavigator sameDocument() {
        return sameDocument;
    }

    /** The user has typed an address. */
    public void navigateTyped(FrameTree tab, Url url) {
        FrameTreeNode root = tab.root();
        if (SameDocumentNavigator.isFragmentOf(root.current(), url)) {
            cancel(root, new Replaced(url));
            sameDocument.toFragment(root.current(), url, HistoryHandling.PUSH);
        } else {
            start(NavigationParams.typed(root, url), Optional.empty());
        }
    }

    public void reload(FrameTree tab) {
        start(NavigationParams.reload(tab.root(), NavigationFacts.Start.BUTTON), Optional.empty());
    }

    /** @param ranBeforeUnload the frame group that has asked its own documents already */
    public void navigateFromPage(
            FrameTreeNode frame,
            NavigationIntent intent,
            Initiator initiator,
            Optional<FrameGroupHost> ranBeforeUnload) {
        if (ranBeforeUnload.isEmpty()
                && intent.post().isEmpty()
                && SameDocumentNavigator.isFragmentOf(frame.current(), intent.url())) {
            sameDocument.toFragment(frame.current(), intent.url(), intent.history());
            return;
        }
        Optional<NavigationParams> users =
                pending(frame).map(NavigationRequest::params).filter(NavigationParams::isBrowserInitiated);
        if (users.isPresent() && !intent.userGesture()) {
            services.environment()
                    .tracer()
                    .decision(
                            "NavigationBlocked",
                            new UserComesFirst(intent.url(), users.get().url()),
                            frame.describe());
            return;
        }
        start(NavigationParams.requested(frame, intent, initiator), ranBeforeUnload);
    }

    /** {@code window.stop()}. */
    public void stop(FrameTreeNode frame) {
        cancelAtAndBelow(frame, new Stopped(frame.current().url()));
    }

    @Override
    public void frameRemoved(FrameTreeNode frame) {
        cancel(frame, new FrameGone(frame.id()));
    }

    @Override
    public void hostStateChanged(RenderFrameHost host, RenderFrameHost.State before) {
        if (host.state() == RenderFrameHost.State.CACHED && !host.frame().isMainFrame()) {
            cancel(host.frame(), new FrameGone(host.frame().id()));
        }
    }

    void start(NavigationParams params, Optional<FrameGroupHost> ranBeforeUnload) {
        FrameTreeNode frame = params.frame();
        NavigationSlot slot = slots.computeIfAbsent(
                frame,
                unused -> new NavigationSlot(committed -> {
                    slots.remove(frame);
                    loads.didStopNavigating(frame, committed);
                }));
        loads.didStartNavigating(frame);
        NavigationRequest request = new NavigationRequest(services, params, newEvents(frame), slot);
        slot.put(request).ifPresent(older -> older.cancel(new Replaced(params.url())));
        request.begin(ranBeforeUnload);
    }

    /** The entry that the tab is on its way to, if a traversal is under way. */
    Optional<NavigationEntry> pendingEntry(FrameTree tab) {
        return slots.keySet().stream()
                .filter(frame -> frame.tree() == tab)
                .flatMap(frame ->
                        pending(frame).flatMap(request -> request.params().targetEntry()).stream())
                .findFirst();
    }

    void cancelAtAndBelow(FrameTreeNode top, Reason reason) {
        List.copyOf(slots.keySet()).stream()
                .filter(frame -> frame.isAtOrBelow(top))
                .forEach(frame -> cancel(frame, reason));
    }

    private void startAgain(NavigationParams params) {
        services.environment().sequence().post(() -> {
            if (!params.frame().isRemoved() && !slots.containsKey(params.frame())) {
                start(params, Optional.empty());
            }
        });
    }

    private void cancel(FrameTreeNode frame, Reason reason) {
        pending(frame).ifPresent(request -> request.cancel(reason));
    }

    private Optional<NavigationRequest> pending(FrameTreeNode frame) {
        return Optional.ofNullable(slots.get(frame)).flatMap(NavigationSlot::pending);
    }

    private NavigationEvents newEvents(FrameTreeNode frame) {
        return new NavigationEvents(services.environment().tracer(), frame, ++navigations);
    }

    record Replaced(Url newer) implements Reason {
        @Override
        public String why() {
            return "a newer navigation, to " + newer + ", takes its place";
        }
    }

    record Stopped(Url page) implements Reason {
        @Override
        public String why() {
            return page + " called window.stop()";
        }
    }

    record FrameGone(FrameId frame) implements Reason {
        @Override
        public String why() {
            return "its frame, " + frame + ", has left the tab";
        }
    }

    record UserComesFirst(Url url, Url usersUrl) implements Reason {
        @Override
        public String why() {
            return "a script asked for %s without a user gesture, while the user's own navigation to %s is under way"
                    .formatted(url, usersUrl);
        }
    }
}

package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.cache.CacheEligibility;
import dev.cutaway.internal.browser.frame.DocumentLoaders;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.GroupMirror;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.siteisolation.GroupSwap;
import dev.cutaway.internal.protocol.frame.PageLifecycle;
import dev.cutaway.internal.protocol.navigation.CommitParams;
import dev.cutaway.internal.protocol.navigation.DidCommit;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationClient;
import dev.cutaway.internal.protocol.navigation.ScrollState;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** The last part of a navigation: hands the outcome to a renderer, and makes its answer the frame's document. */
final class Committer {
    sealed interface Content {
        record Document(DocumentSource source) implements Content {}

        record Failure(NetError error) implements Content {}
    }

    record Commit(
            NavigationParams params,
            NavigationEvents events,
            DocumentPlan document,
            HostPicker.Picked picked,
            Content content,
            String referrer) {

        RenderFrameHost host() {
            return picked.host();
        }

        boolean seversOpener() {
            return picked.swap().kind() == GroupSwap.Kind.OPENER_POLICY;
        }
    }

    private final Environment environment;
    private final FrameRegistry registry;
    private final FrameSwapper swapper;
    private final DocumentLoaders loaders;
    private final BackForwardCache cache;
    private final HistoryRecorder history;

    Committer(
            Environment environment,
            FrameRegistry registry,
            FrameSwapper swapper,
            DocumentLoaders loaders,
            BackForwardCache cache) {
        this.environment = environment;
        this.registry = registry;
        this.swapper = swapper;
        this.loaders = loaders;
        this.cache = cache;
        this.history = new HistoryRecorder(environment.tracer(), registry);
    }

    /** @param done gets whether the document has become the frame's */
    void commit(Commit commit, Consumer<Boolean> done) {
        RenderFrameHost host = commit.host();
        FrameTreeNode frame = host.frame();
        host.setDocument(commit.document().in(host.siteInstance().browsingInstance()));
        IsolationAdvice.of(host)
                .ifPresent(reason -> commit.events().decide("CrossOriginIsolation", reason, host.url()));
        GroupMirror group = host.group().mirror();
        String name = commit.seversOpener() ? "" : frame.name();
        boolean changesGroup = group != frame.current().group().mirror();
        if (changesGroup) {
            cache.evictFrom(group);
            group.expect(frame);
            hideEarlyIfInSameProcess(commit.params(), host, commit.picked().swap());
        }
        registry.setState(host, RenderFrameHost.State.PENDING_COMMIT);
        commit.events().readyToCommit(host.url(), host);
        Consumer<Optional<DidCommit>> answered = claim -> {
            boolean committed = claim.isPresent()
                    && host.state() == RenderFrameHost.State.PENDING_COMMIT
                    && !frame.isRemoved()
                    && CommitCheck.passes(host, claim.get());
            if (committed) {
                if (changesGroup) {
                    // The old page may have renamed its window meanwhile, but that window stays behind.
                    frame.setName(name);
                }
                didCommit(commit);
            } else {
                registry.destroy(host);
            }
            done.accept(committed);
        };
        environment.sequence().whenDone(send(commit, name), answered, lost -> answered.accept(Optional.empty()));
    }

    /** Swaps a cached page in. No renderer has to answer: the documents are all there. */
    void restore(NavigationParams params, RenderFrameHost page, NavigationEvents events) {
        FrameTree tab = params.frame().tree();
        RenderFrameHost old = params.frame().current();
        NavigationEntry left = tab.history().current();
        GroupSwap swap = GroupSwap.toEntryInAnotherGroup(page.url());
        cache.take(page);
        events.readyToCommit(page.url(), page);
        hideEarlyIfInSameProcess(params, page, swap);
        boolean keep = keepsOldPage(params, swap);
        swapper.restore(page, keep ? FrameSwapper.OldPage.CACHE : FrameSwapper.OldPage.UNLOAD);
        events.hostChanged(old, page);
        history.didTraverse(params.frame(), params.targetEntry());
        cache.thaw(page);
        if (keep) {
            cache.store(old, left);
        }
        events.didCommit(page.url(), Optional.empty(), true);
    }

    HistoryRecorder history() {
        return history;
    }

    private CompletableFuture<Optional<DidCommit>> send(Commit commit, String frameName) {
        NavigationParams params = commit.params();
        RenderFrameHost host = commit.host();
        Optional<Url> base = DocumentPlan.creator(params, host.url())
                .filter(unused -> host.url().hasScheme("about"))
                .map(Initiator::url);
        if (keepsActivation(commit)) {
            host.activity().inheritStickyActivation();
        }
        CommitParams message = new CommitParams(
                loaders.initFor(host, base, commit.referrer()),
                params.history(),
                HistoryRecorder.stateFor(params, host),
                HistoryRecorder.entryRevisitedBy(params, host)
                        .map(FrameEntry::scroll)
                        .orElse(ScrollState.INITIAL),
                HistoryRecorder.positionAfter(params),
                frameName,
                host.activity().hasStickyActivation());
        NavigationClient client = host.connection().navigationClient();
        return commit.content() instanceof Content.Document document
                ? client.commitNavigation(message, document.source())
                : client.commitFailedNavigation(
                        message, ((Content.Failure) commit.content()).error().name());
    }

    private void didCommit(Commit commit) {
        RenderFrameHost host = commit.host();
        FrameTreeNode frame = host.frame();
        RenderFrameHost old = frame.current();
        NavigationEntry left = frame.tree().history().current();
        boolean keep = frame.isMainFrame()
                && keepsOldPage(commit.params(), commit.picked().swap());
        if (commit.seversOpener()) {
            severOpeners(frame);
        }
        host.setEntry(HistoryRecorder.entryFor(commit.params(), host));
        host.activity().didStartLoading();
        swapper.commit(
                host,
                keep
                        ? FrameSwapper.OldPage.CACHE
                        : commit.seversOpener() ? FrameSwapper.OldPage.SEVER : FrameSwapper.OldPage.UNLOAD);
        commit.events().hostChanged(old, host);
        history.didCommit(commit.params(), host);
        if (keep) {
            cache.store(old, left);
        }
        Optional<NetError> error =
                commit.content() instanceof Content.Failure failure ? Optional.of(failure.error()) : Optional.empty();
        commit.events().didCommit(host.url(), error, false);
    }

    /** Within one process the old page says goodbye before the new one starts, so that it can still save its state. */
    private static void hideEarlyIfInSameProcess(NavigationParams params, RenderFrameHost next, GroupSwap swap) {
        RenderFrameHost old = params.frame().current();
        if (old.isActive() && old.process() == next.process() && !old.document().isInitial()) {
            old.group()
                    .setLifecycle(
                            params.frame(),
                            cacheBlocker(params, swap).isEmpty()
                                    ? PageLifecycle.HIDDEN_FOR_CACHE
                                    : PageLifecycle.HIDDEN_FOR_UNLOAD);
        }
    }

    private boolean keepsOldPage(NavigationParams params, GroupSwap swap) {
        RenderFrameHost old = params.frame().current();
        Optional<Reason> blocker = cacheBlocker(params, swap);
        if (blocker.isPresent() && leavesEntry(params) && !old.document().isInitial()) {
            cache.refuse(old, blocker.get());
        }
        return blocker.isEmpty();
    }

    /** Chromium freezes even a page whose entry is being replaced, although nothing can lead back to it. */
    private static Optional<Reason> cacheBlocker(NavigationParams params, GroupSwap swap) {
        return CacheEligibility.blocker(params.frame().current())
                .or(() -> swap.swaps() && params.history() != HistoryHandling.RELOAD
                        ? Optional.empty()
                        : Optional.of(swap.reason()));
    }

    private static boolean leavesEntry(NavigationParams params) {
        return params.history() == HistoryHandling.PUSH || params.history() == HistoryHandling.TRAVERSE;
    }

    /** A page that the user has touched passes that on to the next one of its origin that it opens. */
    private static boolean keepsActivation(Commit commit) {
        RenderFrameHost old = commit.host().frame().current();
        return !commit.params().isBrowserInitiated()
                && old.activity().hasStickyActivation()
                && old.origin().isSameOrigin(commit.host().origin());
    }

    private void severOpeners(FrameTreeNode mainFrame) {
        mainFrame.setName("");
        mainFrame.setOpener(null);
        for (FrameTree tab : registry.tabs()) {
            if (tab.root()
                    .opener()
                    .filter(opener -> opener.tree() == mainFrame.tree())
                    .isPresent()) {
                tab.root().setOpener(null);
                tab.root().current().group().mirror().updateFrame(tab.root().current());
            }
        }
    }
}

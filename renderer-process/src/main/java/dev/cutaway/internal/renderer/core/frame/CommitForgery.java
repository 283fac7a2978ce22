package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.CommitParams;
import dev.cutaway.internal.protocol.navigation.DidCommit;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationClient;
import dev.cutaway.internal.protocol.navigation.Traversal;
import dev.cutaway.internal.protocol.navigation.VisibleEntries;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Stands between the browser and a frame's real client, and puts a false origin into its account of one commit. */
record CommitForgery(NavigationClient real, Origin claimed, Runnable withdraw) implements NavigationClient {
    /** Takes over the frame's next commit in this renderer. */
    static void plant(Frame frame, Origin claimed) {
        BrowsingContextGroup group = frame.group();
        Function<RenderFrame, NavigationClient> real = group.navigationClients();
        group.setNavigationClients(next -> next.frame().equals(Optional.of(frame))
                ? new CommitForgery(real.apply(next), claimed, () -> group.setNavigationClients(real))
                : real.apply(next));
    }

    @Override
    public CompletableFuture<Optional<DidCommit>> commitNavigation(CommitParams params, DocumentSource source) {
        return forge(real.commitNavigation(params, source));
    }

    @Override
    public CompletableFuture<Optional<DidCommit>> commitFailedNavigation(CommitParams params, String error) {
        return forge(real.commitFailedNavigation(params, error));
    }

    @Override
    public CompletableFuture<Void> navigateToFragment(Url url, HistoryHandling history, boolean byUser) {
        return real.navigateToFragment(url, history, byUser);
    }

    @Override
    public void traverseWithinDocument(Traversal traversal) {
        real.traverseWithinDocument(traversal);
    }

    @Override
    public void willSwapPage(Optional<VisibleEntries.Entry> next, HistoryHandling history) {
        real.willSwapPage(next, history);
    }

    @Override
    public void didDropNavigation() {
        real.didDropNavigation();
    }

    private CompletableFuture<Optional<DidCommit>> forge(CompletableFuture<Optional<DidCommit>> account) {
        withdraw.run();
        return account.thenApply(truth -> truth.map(commit -> new DidCommit(commit.url(), claimed)));
    }
}

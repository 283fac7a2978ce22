package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationHost;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.navigation.ScrollState;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** A document navigates its own frame, or the tab's history. */
record NavigationCalls(RenderFrameHost host, FrameRegistry registry, DocumentHosts.Navigation navigation)
        implements NavigationHost {

    @Override
    public void beginNavigation(NavigationIntent intent) {
        if (host.isActive()) {
            Initiators.verify(host, intent, registry)
                    .ifPresent(initiator -> navigation
                            .navigator()
                            .navigateFromPage(host.frame(), intent, initiator, Optional.of(host.group())));
        }
    }

    @Override
    public void didCommitSameDocumentNavigation(Url url, HistoryHandling history, Optional<byte[]> historyState) {
        navigation.navigator().sameDocument().didCommit(host, url, history, historyState);
    }

    @Override
    public void didReplaceContent(Url url) {
        if (host.isActive()) {
            // The writer had the document's origin, so a URL of any other is not believed.
            boolean believed = host.document().origin().isSameOrigin(url);
            host.setDocument(host.document()
                    .asOrdinary()
                    .withUrl(believed ? url : host.document().url()));
        }
    }

    @Override
    public void didUpdateScrollState(ScrollState scroll) {
        if (host.isActive()) {
            host.entry().setScroll(scroll);
        }
    }

    @Override
    public void stopNavigation() {
        if (host.isActive()) {
            navigation.navigator().stop(host.frame());
        }
    }

    @Override
    public void goToEntryAtOffset(int offset) {
        if (host.isActive()) {
            navigation.traversal().go(host.frame().tree(), offset);
        }
    }

    @Override
    public void downloadUrl(Url url) {
        if (host.isActive()) {
            navigation.downloads().start(host, url);
        }
    }
}

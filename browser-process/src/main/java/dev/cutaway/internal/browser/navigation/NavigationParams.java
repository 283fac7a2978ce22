package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.DocumentState;
import dev.cutaway.internal.browser.history.FrameEntry;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts;
import dev.cutaway.internal.browser.throttle.Hop;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.network.CacheMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.web.policy.MixedContent;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * What a navigation was asked to do.
 *
 * @param cause the page's part in it; empty for what the user asks for
 * @param revisit the history that it goes back to, for a reload or a traversal
 */
public record NavigationParams(
        FrameTreeNode frame,
        Url url,
        NavigationFacts.Start start,
        HistoryHandling history,
        Optional<Initiator> initiator,
        Optional<PageRequest> cause,
        Optional<Revisit> revisit) {

    /** @param target the tab's entry that becomes current; empty if the tab stays where it is */
    public record Revisit(FrameEntry entry, Optional<NavigationEntry> target) {}

    /** Typing the address of the current page reloads it. */
    static NavigationParams typed(FrameTreeNode frame, Url url) {
        RenderFrameHost current = frame.current();
        if (!current.document().isInitial()
                && url.equals(current.url())
                && current.entry().document().post().isEmpty()) {
            return reload(frame, NavigationFacts.Start.ADDRESS_BAR);
        }
        return anew(frame, url, NavigationFacts.Start.ADDRESS_BAR);
    }

    /** The user asks for a URL, with nothing of any entry that has it already. */
    static NavigationParams anew(FrameTreeNode frame, Url url, NavigationFacts.Start start) {
        return new NavigationParams(
                frame,
                url,
                start,
                frame.current().document().isInitial() ? HistoryHandling.REPLACE : HistoryHandling.PUSH,
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    /** https://html.spec.whatwg.org/multipage/browsing-the-web.html#navigate-convert-to-replace */
    static NavigationParams requested(FrameTreeNode frame, PageRequest asked) {
        NavigationIntent intent = asked.intent();
        Initiator initiator = asked.initiator();
        if (intent.history() == HistoryHandling.RELOAD) {
            // Unlike the button, a script's reload is its own request, whoever started the first one.
            NavigationParams reload = reload(frame, NavigationFacts.Start.PAGE);
            return reload.url.isHttp() ? reload.askedBy(initiator) : reload;
        }
        CommittedDocument current = frame.current().document();
        boolean sameUrl = intent.url().equals(current.url())
                && intent.post().isEmpty()
                && intent.trigger() != NavigationIntent.Trigger.NAVIGATION_API
                && (frame.tree().rules().anyoneReplacesSameUrl()
                        || initiator.origin().isSameOrigin(current.origin()));
        boolean replaces = intent.history() != HistoryHandling.PUSH || current.isInitial() || sameUrl;
        return new NavigationParams(
                frame,
                intent.url(),
                intent.trigger() == NavigationIntent.Trigger.OPENER_LINK
                        ? NavigationFacts.Start.OPENER_LINK
                        : NavigationFacts.Start.PAGE,
                replaces ? HistoryHandling.REPLACE : HistoryHandling.PUSH,
                Optional.of(initiator),
                Optional.of(asked),
                Optional.empty());
    }

    /** A service worker navigates a client of its own origin or a new tab, with its script as the referrer. */
    static NavigationParams forWorker(RenderFrameHost client, Url url, Url script) {
        Initiator worker = new Initiator(
                script.origin(),
                script,
                Optional.of(script),
                ReferrerPolicy.DEFAULT,
                client.document().policies(),
                client.siteInstance());
        return new NavigationParams(
                client.frame(),
                url,
                NavigationFacts.Start.PAGE,
                url.equals(client.url()) || client.document().isInitial()
                        ? HistoryHandling.REPLACE
                        : HistoryHandling.PUSH,
                Optional.of(worker),
                Optional.empty(),
                Optional.empty());
    }

    static NavigationParams reload(FrameTreeNode frame, NavigationFacts.Start start) {
        return again(
                frame,
                start,
                HistoryHandling.RELOAD,
                new Revisit(frame.current().entry(), Optional.empty()));
    }

    private NavigationParams askedBy(Initiator asker) {
        return new NavigationParams(frame, url, start, history, Optional.of(asker), cause, revisit);
    }

    static NavigationParams traversal(FrameTreeNode frame, Revisit revisit) {
        return again(frame, NavigationFacts.Start.BUTTON, HistoryHandling.TRAVERSE, revisit);
    }

    private static NavigationParams again(
            FrameTreeNode frame, NavigationFacts.Start start, HistoryHandling history, Revisit revisit) {
        FrameEntry entry = revisit.entry();
        return new NavigationParams(
                frame,
                entry.url(),
                start,
                history,
                entry.document().initiator(),
                Optional.empty(),
                Optional.of(revisit));
    }

    boolean isBrowserInitiated() {
        return start.isUsers();
    }

    Optional<NavigationEntry> targetEntry() {
        return revisit.flatMap(Revisit::target);
    }

    Optional<NavigationIntent.FormPost> post() {
        return intent().flatMap(NavigationIntent::post).or(() -> remembered().flatMap(DocumentState::post));
    }

    Optional<String> srcdoc() {
        return intent().flatMap(NavigationIntent::srcdoc).or(() -> remembered().flatMap(DocumentState::srcdoc));
    }

    Optional<NavigationIntent> intent() {
        return cause.map(PageRequest::intent);
    }

    Optional<BlobData> blob() {
        return cause.flatMap(PageRequest::blob);
    }

    Optional<DocumentState> remembered() {
        return revisit.map(back -> back.entry().document());
    }

    Hop hopTo(Url target, boolean redirected) {
        return new Hop(
                target,
                redirected,
                frame.ancestors().stream().map(RenderFrameHost::document).toList(),
                frame.sandbox(),
                frame.embedding(),
                destination(),
                initiator,
                intent().filter(intent -> intent.trigger() == NavigationIntent.Trigger.FORM)
                        .isPresent(),
                frame.tree().rules());
    }

    private Destination destination() {
        return frame.isMainFrame() ? Destination.DOCUMENT : frame.owner().destination();
    }

    ResourceRequest firstRequest() {
        boolean upgrade = !frame.isMainFrame()
                && url.hasScheme("http")
                && frame.ancestors()
                        .get(0)
                        .document()
                        .policies()
                        .contentSecurity()
                        .upgradesInsecureRequests();
        ResourceRequest.Builder request = ResourceRequest.to(upgrade ? MixedContent.upgrade(url) : url, destination())
                .mode(RequestMode.NAVIGATE)
                .initiator(initiator.map(Initiator::origin))
                .referrer(initiator.flatMap(Initiator::referrer))
                .storageAccess(keepsStorageAccess(url.origin()))
                .cache(cacheMode());
        initiator.ifPresent(from -> request.referrerPolicy(from.referrerPolicy()));
        frame.embedding().requiredCsp().ifPresent(required -> request.header("Sec-Required-CSP", required.text()));
        post().ifPresent(form -> request.post(form.contentType(), form.body()));
        return request.build();
    }

    /** A document that sends its own frame to its own origin passes its grant on: https://privacycg.github.io/storage-access/#navigation */
    boolean keepsStorageAccess(Origin destination) {
        boolean reloadsItself = history == HistoryHandling.RELOAD && start == NavigationFacts.Start.PAGE;
        return (reloadsItself ? Optional.of(frame.current()) : cause.map(PageRequest::document))
                .filter(asker -> asker.frame() == frame && asker.activity().hasStorageAccess())
                .filter(asker ->
                        asker.origin().isSameOrigin(url) && asker.origin().isSameOrigin(destination))
                .isPresent();
    }

    /** History shows what the user saw, however stale, and never posts a form again unasked. */
    private CacheMode cacheMode() {
        return switch (history) {
            case PUSH, REPLACE -> CacheMode.DEFAULT;
            case RELOAD -> CacheMode.NO_CACHE;
            case TRAVERSE -> {
                if (post().isPresent()) {
                    yield CacheMode.ONLY_IF_CACHED;
                }
                yield retriesFailedEntry() ? CacheMode.RELOAD : CacheMode.FORCE_CACHE;
            }
        };
    }

    /** Firefox keeps nothing of a response that it has refused. */
    private boolean retriesFailedEntry() {
        return !frame.tree().rules().failedEntryReadsCache()
                && remembered().filter(DocumentState::hasFailed).isPresent();
    }
}

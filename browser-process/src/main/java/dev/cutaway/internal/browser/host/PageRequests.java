package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.navigation.PageRequest;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.storage.BlobUrls;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.protocol.storage.BlobUrlToken;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Works out who really asks for a navigation, and which blob it means. */
public final class PageRequests {
    private final FrameRegistry registry;
    private final BlobUrls blobs;

    public PageRequests(FrameRegistry registry, BlobUrls blobs) {
        this.registry = registry;
        this.blobs = blobs;
    }

    /** Empty if the sender is no longer shown, or is killed for speaking for an origin that it cannot host. */
    Optional<PageRequest> verify(RenderFrameHost sender, NavigationIntent intent) {
        // First, so that a refused request leaves no blob behind.
        Optional<BlobData> blob = redeem(intent.blobToken(), intent.url());
        if (!sender.isActive()) {
            return Optional.empty();
        }
        if (!sender.process().canHost(intent.initiatorOrigin())) {
            sender.process()
                    .killFor(
                            BadMessage.INVALID_INITIATOR_ORIGIN,
                            "started a navigation in the name of " + intent.initiatorOrigin());
            return Optional.empty();
        }
        // The initiator may have gone while the message was on its way.
        RenderFrameHost document = registry.frame(intent.initiator())
                .map(FrameTreeNode::current)
                .filter(host -> host.group() == sender.group())
                .orElse(sender);
        Initiator initiator = new Initiator(
                intent.initiatorOrigin(),
                document.url(),
                intent.referrer(),
                intent.referrerPolicy(),
                document.document().policies(),
                document.siteInstance());
        return Optional.of(new PageRequest(intent, document, initiator, blob));
    }

    Optional<BlobData> redeem(Optional<BlobUrlToken> token, Url url) {
        return token.flatMap(given -> blobs.redeem(given, url));
    }
}

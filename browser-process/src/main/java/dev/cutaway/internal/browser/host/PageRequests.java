package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.navigation.PageRequest;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import java.util.Optional;

/** Works out who really asks for a navigation. */
public final class PageRequests {
    private final FrameRegistry registry;

    public PageRequests(FrameRegistry registry) {
        this.registry = registry;
    }

    /** Empty if the sender is no longer shown, or is killed for speaking for an origin that it cannot host. */
    Optional<PageRequest> verify(RenderFrameHost sender, NavigationIntent intent) {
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
        return Optional.of(new PageRequest(intent, initiator));
    }
}

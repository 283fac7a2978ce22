package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import java.util.Optional;

/** Works out who really asks for a navigation. */
final class Initiators {
    private Initiators() {}

    /** Empty, with the sender killed, if the renderer speaks for an origin that it cannot host. */
    static Optional<Initiator> verify(RenderFrameHost sender, NavigationIntent intent, FrameRegistry registry) {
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
        return Optional.of(new Initiator(
                intent.initiatorOrigin(),
                document.url(),
                intent.referrer(),
                intent.referrerPolicy(),
                document.document().policies(),
                document.siteInstance()));
    }
}

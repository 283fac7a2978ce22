package dev.cutaway.internal.browser.host;

import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.navigation.PageRequest;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.protocol.findings.MessageDropped;
import dev.cutaway.internal.protocol.frame.RemoteFrameHost;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.messaging.WrongTargetOrigin;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** A document acts on a frame that it has only a proxy of. */
public record RemoteFrameCalls(
        RenderFrameHost host,
        Tracer tracer,
        FrameRegistry registry,
        PageRequests requests,
        Navigator navigator,
        Tabs tabs)
        implements RemoteFrameHost {
    @Override
    public void openUrl(FrameId target, NavigationIntent intent) {
        Optional<PageRequest> asked = requests.verify(host, intent);
        if (asked.isPresent()) {
            reachable(target, "navigate")
                    .ifPresent(frame -> navigator.navigateFromPage(frame, asked.get(), Optional.empty()));
        }
    }

    @Override
    public void routeMessageEvent(
            FrameId target, Origin sourceOrigin, Optional<Origin> targetOrigin, TransferableMessage message) {
        Optional<RenderFrameHost> recipient = mayPostAs(sourceOrigin)
                ? reachable(target, "post to")
                        .map(FrameTreeNode::current)
                        .filter(document -> accepts(document, targetOrigin))
                : Optional.empty();
        // A document that has been replaced is no longer its frame's window.
        Optional<FrameId> source = host.isActive() ? Optional.of(host.frame().id()) : Optional.empty();
        recipient.ifPresentOrElse(
                document -> document.connection().frame().postMessageEvent(source, sourceOrigin, message),
                message::discard);
    }

    @Override
    public void closeWindow(FrameId mainFrame) {
        reachable(mainFrame, "close")
                .filter(frame -> frame.isMainFrame() && host.isActive())
                .ifPresent(frame -> tabs.close(frame.tree(), Optional.of(host.group())));
    }

    @Override
    public void didBecomeOpener(FrameId target) {
        Optional<FrameTreeNode> frame = reachable(target, "become the opener of");
        if (frame.isPresent() && host.isActive()) {
            frame.get().changeOpener(host.frame());
        }
    }

    private boolean mayPostAs(Origin origin) {
        boolean honest = host.hasDocument() && host.process().canHost(origin);
        if (!honest) {
            host.process()
                    .killFor(
                            BadMessage.RFPH_POST_MESSAGE_INVALID_SOURCE_ORIGIN,
                            "posted a message in the name of " + origin);
        }
        return honest;
    }

    private boolean accepts(RenderFrameHost recipient, Optional<Origin> targetOrigin) {
        Reason refusal;
        if (!recipient.isActive()) {
            refusal = new RecipientGone(host.url(), recipient.url());
        } else if (targetOrigin.isPresent() && !targetOrigin.get().isSameOrigin(recipient.origin())) {
            refusal = new WrongTargetOrigin(host.url(), targetOrigin.get(), recipient.url(), recipient.origin());
        } else {
            return true;
        }
        tracer.decision("MessageDelivery", refusal, recipient.frame().describe());
        return false;
    }

    /** A proxy may outlast its frame's stay in the group, but reaches nothing outside it. */
    private Optional<FrameTreeNode> reachable(FrameId id, String verb) {
        Optional<FrameTreeNode> frame = registry.frame(id);
        if (frame.isPresent()
                && frame.get().current().group().mirror() != host.group().mirror()) {
            if (host.isActive()) {
                tracer.decision(
                        "CrossGroupAccess",
                        new LeftTheGroup(host.url(), verb, frame.get().tree().tab()),
                        host.frame().describe());
            }
            return Optional.empty();
        }
        return frame;
    }

    record LeftTheGroup(Url url, String verb, int targetTab) implements Reason {
        @Override
        public String why() {
            return "%s cannot %s tab %d, which has moved to another browsing context group"
                    .formatted(url, verb, targetTab);
        }
    }

    record RecipientGone(Url sender, Url recipient) implements MessageDropped {
        @Override
        public String why() {
            return "%s posted to %s, which has crashed or is frozen".formatted(sender, recipient);
        }

        @Override
        public String fix() {
            return "Have the recipient acknowledge messages, and load the frame again when it stops answering.";
        }
    }
}

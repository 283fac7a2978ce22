package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.throttle.NavigationVerdict;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** An object element <a href="https://html.spec.whatwg.org/#the-object-element">shows its children</a> where an iframe would show an error. */
record ObjectFallback(Url url, String failure) implements Reason {
    /** Empty unless the frame is an object's that has shown nothing yet. */
    static Optional<NavigationVerdict> after(FrameTreeNode frame, Url url, String failure) {
        return frame.owner().destination() == Destination.OBJECT
                        && frame.current().document().isInitial()
                ? Optional.of(new NavigationVerdict.Drop(new ObjectFallback(url, failure)))
                : Optional.empty();
    }

    @Override
    public String why() {
        return "%s failed with %s, so its <object> shows its fallback content".formatted(url, failure);
    }
}

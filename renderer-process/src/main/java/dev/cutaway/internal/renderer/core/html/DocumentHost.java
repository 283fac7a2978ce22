package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.Optional;

/** What a document asks of the frame that shows it. */
public interface DocumentHost {
    /** Empty for a document that no frame shows, or shows no longer. */
    static Optional<DocumentHost> of(Document document) {
        return document.hasWindow() ? document.supplements().find(DocumentHost.class) : Optional.empty();
    }

    SandboxFlags sandboxFlags();

    /**
     * An iframe has joined the document. The host makes its frame, and then gets {@link ChildFrame#load}. Empty if the
     * page may have no more frames.
     */
    Optional<ChildFrame> createChildFrame(HtmlIframeElement owner);

    /** A link was followed or a form submitted. The host picks the frame, and handles {@code javascript:} URLs. */
    void navigate(ElementNavigation navigation);

    /** A {@code <meta http-equiv=refresh>} asks for this once the document has loaded and the delay has passed. */
    void refresh(Url url, Duration delay);

    void titleChanged(String title);

    /** {@code DOMContentLoaded} has been fired. */
    void didFinishParsing();

    /** The window's {@code load} has been fired; {@code pageshow} is the host's. After {@link #didReopen} it comes again. */
    void didLoad();

    /** {@code document.open} has emptied the document, which now has the URL of the script's own. */
    void didReopen();
}

package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;

/** A document's origin together with what <a href="https://html.spec.whatwg.org/multipage/browsers.html#relaxing-the-same-origin-restriction">document.domain</a> has made of it. */
final class DocumentDomain {
    private final Origin origin;
    private Optional<String> relaxed = Optional.empty();

    private DocumentDomain(Origin origin) {
        this.origin = origin;
    }

    /** A blank or {@code srcdoc} document shares its creator's, so that the two stay in reach of each other. */
    static DocumentDomain forNewDocument(Frame frame, DocumentInit init) {
        return frame.parent()
                .or(frame::opener)
                .flatMap(Frame::window)
                .filter(creator ->
                        init.url().hasScheme("about") && creator.origin().isSameOrigin(init.origin()))
                .map(Window::domain)
                .orElseGet(() -> new DocumentDomain(init.origin()));
    }

    String get() {
        return relaxed.orElse(origin.isOpaque() ? "" : origin.host());
    }

    /** Whether this is the current domain or one of its parents, short of a public suffix. */
    boolean canRelaxTo(String domain) {
        if (origin.isOpaque()) {
            return false;
        }
        return domain.equals(get())
                || (!Hosts.isIpAddress(get())
                        && Hosts.isWithin(get(), domain)
                        && Hosts.isWithin(domain, origin.site().domain()));
    }

    /** For the document that a {@code javascript:} URL makes, which has the very origin of the one before. */
    void takeOver(DocumentDomain predecessor) {
        relaxed = predecessor.relaxed;
    }

    void relaxTo(String domain) {
        relaxed = Optional.of(domain);
    }

    // https://html.spec.whatwg.org/multipage/browsers.html#same-origin-domain
    boolean isSameOriginDomain(DocumentDomain other) {
        return relaxed.equals(other.relaxed)
                && (relaxed.isPresent()
                        ? origin.scheme().equals(other.origin.scheme())
                        : origin.isSameOrigin(other.origin));
    }
}

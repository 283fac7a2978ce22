package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * The document that a navigation is about to make, as far as is known.
 *
 * @param origin opaque with a precursor for a sandboxed document, a {@code data:} URL or an error page
 * @param sandboxed whether sandbox flags force the opaque origin
 * @param keying what the {@code Origin-Agent-Cluster} header asks for
 * @param isolatedUnder the top-level origin, if the page is cross-origin isolated
 * @param hasOpenerPolicy whether the response sends {@code Cross-Origin-Opener-Policy}
 */
public record NextDocument(
        Url url,
        Origin origin,
        boolean sandboxed,
        OriginAgentCluster keying,
        Optional<Origin> isolatedUnder,
        boolean hasOpenerPolicy,
        Outcome outcome) {

    public enum Outcome {
        /** No response yet, so the choice is a guess. */
        EXPECTED,
        DOCUMENT,
        ERROR_PAGE,
        /** An error page for a request that the embedding page's own policy forbids. */
        BLOCKED_BY_EMBEDDER
    }

    /** An ordinary page, of which only the address is known. */
    public static NextDocument expectedAt(Url url, Origin origin, boolean sandboxed) {
        return new NextDocument(
                url, origin, sandboxed, OriginAgentCluster.UNSPECIFIED, Optional.empty(), false, Outcome.EXPECTED);
    }

    public boolean isErrorPage() {
        return outcome == Outcome.ERROR_PAGE || outcome == Outcome.BLOCKED_BY_EMBEDDER;
    }

    /** The origin whose content this is, even if the document itself is opaque. */
    public Origin contentOrigin() {
        return origin.tupleOrPrecursor().orElse(origin);
    }

    /** A typed {@code about:blank}, which any process may show. */
    boolean belongsToNobody() {
        return url.isAboutBlank() && origin.tupleOrPrecursor().isEmpty();
    }

    /** Whether the content comes from whoever asked for it, and from no server. */
    boolean comesFromInitiator() {
        return (url.hasScheme("about") && !origin.isSameOrigin(url)) || url.hasScheme("data");
    }
}

package dev.cutaway.internal.browser.frame;

import dev.cutaway.internal.protocol.navigation.DocumentPolicies;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * What the browser knows of a document. It computed all of it itself, and took none from a renderer.
 *
 * @param isolatedUnder the top-level origin, if the page is cross-origin isolated
 * @param crossOriginIsolated whether this document may use that, which a cross-origin frame must be allowed
 * @param response empty for a document that came from no server
 */
public record CommittedDocument(
        Kind kind,
        Url url,
        Origin origin,
        DocumentPolicies policies,
        Optional<Origin> isolatedUnder,
        boolean crossOriginIsolated,
        boolean originKeyed,
        Optional<Served> response) {

    public enum Kind {
        /** The empty document that a frame has before its first navigation. */
        INITIAL,
        ORDINARY,
        ERROR_PAGE
    }

    public record Served(String method, ResponseHead head) {}

    public boolean isInitial() {
        return kind == Kind.INITIAL;
    }

    public boolean isErrorPage() {
        return kind == Kind.ERROR_PAGE;
    }

    /** Its URL before any {@code pushState}, by which its reporting endpoints are known. */
    public Url responseUrl() {
        return response.map(served -> served.head().url()).orElse(url);
    }

    CommittedDocument withUrl(Url newUrl) {
        return claimedAs(newUrl, origin);
    }

    CommittedDocument claimedAs(Url newUrl, Origin newOrigin) {
        return new CommittedDocument(
                kind, newUrl, newOrigin, policies, isolatedUnder, crossOriginIsolated, originKeyed, response);
    }

    CommittedDocument withPolicies(DocumentPolicies changed) {
        return new CommittedDocument(
                kind, url, origin, changed, isolatedUnder, crossOriginIsolated, originKeyed, response);
    }

    CommittedDocument asOrdinary() {
        return new CommittedDocument(
                Kind.ORDINARY, url, origin, policies, isolatedUnder, crossOriginIsolated, originKeyed, response);
    }
}

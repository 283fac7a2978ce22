package dev.cutaway.internal.network.cache;

import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * As in Chromium, a response is shared only between requests under the same top-level site and frame site:
 * https://developer.chrome.com/blog/http-cache-partitioning
 *
 * @param role keeps navigations apart, so that a page cannot learn where the user went by timing its own requests
 * @param upload the body of a form submission, whose result is kept for Back and Forward
 */
public record CacheKey(Site topLevelSite, Site frameSite, Role role, Url url, Optional<ByteBuffer> upload) {
    /** What the response was fetched as. */
    public enum Role {
        ORDINARY,
        SUBFRAME_DOCUMENT,
        CROSS_SITE_NAVIGATION
    }

    /** Empty under an opaque origin, whose requests are never cached, and for those of FedCM that name the user or the site. */
    public static Optional<CacheKey> of(ResourceRequest request, FrameChain frames) {
        boolean identifies = request.destination() == Destination.WEBIDENTITY
                && (request.credentials() != CredentialsMode.OMIT
                        || request.headers().has("Origin"));
        if (frames.topLevelSite().isOpaque() || frames.frame().isOpaque() || identifies) {
            return Optional.empty();
        }
        return Optional.of(new CacheKey(
                frames.topLevelSite(),
                frames.frame().site(),
                roleOf(request, frames),
                request.url().withoutFragment(),
                request.body().filter(unused -> request.isNavigation()).map(ByteBuffer::wrap)));
    }

    /** Where the URL's own content is, which a submission to it makes invalid. */
    CacheKey withoutUpload() {
        return new CacheKey(topLevelSite, frameSite, role, url, Optional.empty());
    }

    private static Role roleOf(ResourceRequest request, FrameChain frames) {
        if (!request.isNavigation()) {
            return Role.ORDINARY;
        }
        if (!frames.isMainFrame()) {
            return Role.SUBFRAME_DOCUMENT;
        }
        boolean crossSite = request.initiator()
                .filter(origin -> !origin.site().contains(request.url()))
                .isPresent();
        return crossSite ? Role.CROSS_SITE_NAVIGATION : Role.ORDINARY;
    }
}

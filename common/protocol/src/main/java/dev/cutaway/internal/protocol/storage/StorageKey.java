package dev.cutaway.internal.protocol.storage;

import dev.cutaway.internal.protocol.ids.FrameHostId;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Site;
import java.util.List;

/**
 * Names one partition of an origin's storage, channels, blob URLs and service workers.
 *
 * @param crossSiteAncestor whether the frame or one above it is cross-site with the top frame
 * @see <a href="https://privacycg.github.io/storage-partitioning/">Storage partitioning</a>
 */
public record StorageKey(Origin origin, Site topLevelSite, boolean crossSiteAncestor, UserContext context) {

    /** The key of a document below these frames, parent first. A main frame has none. */
    public static StorageKey of(Origin origin, List<Origin> ancestors, UserContext context) {
        Origin top = ancestors.isEmpty() ? origin : ancestors.get(ancestors.size() - 1);
        boolean crossSite = ancestors.stream().anyMatch(ancestor -> !ancestor.isSameSite(origin));
        return new StorageKey(origin, top.site(), crossSite, context);
    }

    public StorageKey in(UserContext other) {
        return new StorageKey(origin, topLevelSite, crossSiteAncestor, other);
    }

    /** Whether a profile may keep it. No later run can have the partition of an opaque origin, a credentialless frame or a private window. */
    public boolean isLasting() {
        return !topLevelSite.isOpaque() && !isCredentialless() && !context.isPrivate();
    }

    /** Whether it lasts only as long as one page, so that no profile may keep it. */
    public boolean isCredentialless() {
        return CredentiallessTop.is(topLevelSite);
    }

    /** Whether it is of a credentialless frame in that top-level document. */
    public boolean endsWith(FrameHostId page) {
        return isCredentialless()
                && topLevelSite.equals(CredentiallessTop.of(page).site());
    }

    @Override
    public String toString() {
        return partition() + (context.isOrdinary() ? "" : " in " + context);
    }

    private String partition() {
        if (isCredentialless()) {
            return origin + " in a credentialless frame";
        }
        if (!crossSiteAncestor) {
            return origin.address();
        }
        return topLevelSite.isSameSite(origin.site())
                ? origin + " inside a cross-site frame"
                : origin + " under " + topLevelSite;
    }
}

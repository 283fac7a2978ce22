package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.network.SiteReports;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Where the content of navigations comes from. */
public interface NavigationSources {
    /** A request under way. */
    interface Load {
        void followRedirect();

        void close();
    }

    /** Starts the request for an HTTP or HTTPS URL. */
    Load start(ResourceRequest request, FrameTreeNode frame, URLLoaderClient client);

    /** Where reports on a navigation go. */
    SiteReports reports();

    /** The content behind a {@code blob:} URL, unless it has been revoked. */
    Optional<DocumentSource.Inline> resolveBlob(Url url);
}

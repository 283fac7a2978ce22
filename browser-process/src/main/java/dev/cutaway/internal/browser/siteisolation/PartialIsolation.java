package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.web.url.Site;
import java.util.HashSet;
import java.util.Set;

/**
 * Chromium on Android: only sites that have shown that they hold something of value get a locked process.
 * All others share one for each browsing context group. Android also goes by typed passwords; this goes by
 * {@code Cross-Origin-Opener-Policy} alone.
 */
final class PartialIsolation extends SitePerProcess {
    private final Set<Site> isolated = new HashSet<>();

    @Override
    ProcessLock lockFor(NextDocument destination, boolean mainFrame) {
        boolean valuable = isAlwaysIsolated(destination)
                || destination.hasOpenerPolicy()
                || destination.isolatedUnder().isPresent()
                || isolated.contains(destination.contentOrigin().site());
        return valuable || (destination.isErrorPage() && mainFrame)
                ? super.lockFor(destination, mainFrame)
                : ProcessLock.ANY_SITE;
    }

    @Override
    void didCommit(NextDocument document) {
        if (document.hasOpenerPolicy()) {
            isolated.add(document.contentOrigin().site());
        }
    }
}

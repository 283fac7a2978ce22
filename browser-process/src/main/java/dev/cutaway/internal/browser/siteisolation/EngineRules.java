package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Where browsers differ in more than their choice of processes. */
public enum EngineRules {
    CHROMIUM,
    FIREFOX;

    public String extensionScheme() {
        return this == CHROMIUM ? "chrome-extension" : "moz-extension";
    }

    /** The name of the browser's own page at that URL, if it has one. */
    public Optional<String> ownPage(Url url) {
        List<String> names = this == CHROMIUM
                ? List.of("process-internals")
                : List.of(
                        "processes",
                        "home",
                        "newtab",
                        "privatebrowsing",
                        "welcome",
                        "logins",
                        "loginsimportreport",
                        "protections",
                        "certificate");
        return Optional.of(url.origin().host())
                .filter(name -> url.hasScheme(this == CHROMIUM ? "chrome" : "about") && names.contains(name));
    }

    /** What the browser calls its services, by the letter of their names, where that is not their type. */
    public Map<String, String> serviceRoles() {
        return this == CHROMIUM ? Map.of() : Map.of("N", "socket", "M", "rdd", "U", "utility", "C", "gmplugin");
    }

    /** Whether an extension's page in a subframe loads in the process of the page around it. */
    public boolean extensionFramesStayWithParent() {
        return this == FIREFOX;
    }

    /** Whether all {@code file:} pages have one storage, or each its own. */
    public boolean filesShareStorage() {
        return this == CHROMIUM;
    }

    /** Whether private windows block third-party cookies where ordinary ones do not. */
    public boolean privateWindowsBlockThirdPartyCookies() {
        return this == CHROMIUM;
    }

    /** Whether a history entry leads back into the group that it was made in. */
    public boolean entriesRememberGroup() {
        return this == CHROMIUM;
    }

    /** Whether a document without {@code Origin-Agent-Cluster} is origin-keyed. */
    public boolean originKeyedByDefault() {
        return this == CHROMIUM;
    }

    /** Whether that value of {@code Cross-Origin-Opener-Policy} has any effect. */
    public boolean knowsNoopenerAllowPopups() {
        return this == CHROMIUM;
    }

    /** Whether a navigation to the current URL replaces it, even from another origin. */
    public boolean anyoneReplacesSameUrl() {
        return this == FIREFOX;
    }

    /** Whether a cross-origin frame needs {@code allow} to be cross-origin isolated. */
    public boolean isolationNeedsDelegation() {
        return this == CHROMIUM;
    }

    /** The size of a tab's back/forward cache. */
    public int cachedPagesPerTab() {
        return this == CHROMIUM ? 6 : 8;
    }

    /** How many entries away from the current one a cached page is kept. */
    public int cacheReach() {
        return this == CHROMIUM ? Integer.MAX_VALUE : 3;
    }

    /** Whether a page that was answered with another status than 200 is cached. */
    public boolean cachesAnyStatus() {
        return this == FIREFOX;
    }

    /** Whether a page that was sent with {@code Cache-Control: no-store} is cached. */
    public boolean cachesNoStore() {
        return this == CHROMIUM;
    }

    /** Whether a tab's cached pages outlive the crash of its current one. */
    public boolean cacheSurvivesCrash() {
        return this == CHROMIUM;
    }

    /** Whether documents get {@code freeze} and {@code resume}. */
    public boolean firesFreeze() {
        return this == CHROMIUM;
    }

    /** Whether a page is cached when its tab goes on to the same URL in another group. */
    public boolean cachesPageLeftForOwnUrl() {
        return this == CHROMIUM;
    }

    /** Whether a tab keeps its browsing context, and so its opener and its popups, when its page crashes. */
    public boolean windowSurvivesCrash() {
        return this == CHROMIUM;
    }

    /** Whether reloading a tab that crashed in view opens its URL anew, in another entry. One in the background is restored. */
    public boolean reloadAfterCrashAddsEntry() {
        return this == FIREFOX;
    }

    /** Whether a subframe that changes process counts its new entry in {@code history.length} from the start. */
    public boolean movedFrameCountsOwnEntry() {
        return this == CHROMIUM;
    }

    /** Whether a traversal to an entry that showed an error page may be answered by the HTTP cache. */
    public boolean failedEntryReadsCache() {
        return this == CHROMIUM;
    }

    /** Whether a frame that only {@code Cross-Origin-Resource-Policy} blocks gets an error page, or stays as it is. */
    public boolean resourcePolicyShowsErrorPage() {
        return this == CHROMIUM;
    }

    /** Whether {@code window.open} throws in a sandbox without {@code allow-popups}, or returns null. */
    public boolean sandboxedOpenThrows() {
        return this == FIREFOX;
    }
}

package dev.cutaway.internal.browser.extensions;

import dev.cutaway.internal.web.text.Wildcards;
import dev.cutaway.internal.web.url.MatchPattern;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;

/**
 * @param origin {@code chrome-extension://ID}, or {@code moz-extension://ID} in Firefox
 * @param files the text of each, by its path without a leading slash
 * @param webAccessible patterns of the paths that web pages may load
 */
public record Extension(
        Origin origin, Map<String, String> files, List<ContentScript> contentScripts, List<String> webAccessible) {

    public enum RunAt {
        DOCUMENT_START,
        DOCUMENT_END,
        DOCUMENT_IDLE
    }

    /** @param js paths among the extension's files */
    public record ContentScript(List<MatchPattern> matches, List<String> js, boolean allFrames, RunAt runAt) {
        public boolean runsIn(Url url, boolean mainFrame) {
            return (mainFrame || allFrames) && matches.stream().anyMatch(pattern -> pattern.matches(url));
        }
    }

    public String id() {
        return origin.host();
    }

    public boolean isWebAccessible(String path) {
        return webAccessible.stream().anyMatch(pattern -> Wildcards.matches(pattern.replaceFirst("^/", ""), path));
    }
}

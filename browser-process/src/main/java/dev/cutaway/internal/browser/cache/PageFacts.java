package dev.cutaway.internal.browser.cache;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.frame.LocalFrameHost;
import dev.cutaway.internal.web.url.Url;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All that a page's place in the back/forward cache depends on.
 *
 * @param document the main frame's
 * @param otherWindows the other tabs of its group, by number
 * @param frames its documents that have not crashed, parents first
 */
public record PageFacts(
        CommittedDocument document,
        boolean crashed,
        List<Integer> otherWindows,
        List<Frame> frames,
        EngineRules rules) {
    public record Frame(Url url, Set<Condition> conditions) {}

    public enum Condition {
        LISTENS_FOR_UNLOAD,
        OPENED_WEBSOCKET,
        FLOATED_VIDEO,
        /** Counts only in a frame of the page's own origin. */
        FETCHED_NO_STORE,
        HUNG,
        PARSING
    }

    public static PageFacts of(RenderFrameHost page) {
        FrameTree tab = page.frame().tree();
        return new PageFacts(
                page.document(),
                page.isCrashed(),
                page.group().mirror().otherWindows(tab),
                page.liveSubtree().stream().map(PageFacts::frameOf).toList(),
                tab.rules());
    }

    Optional<Url> firstFrameThat(Condition condition) {
        return frames.stream()
                .filter(frame -> frame.conditions().contains(condition))
                .map(Frame::url)
                .findFirst();
    }

    private static Frame frameOf(RenderFrameHost host) {
        Set<Condition> conditions = EnumSet.noneOf(Condition.class);
        if (host.activity().has(LocalFrameHost.ExitHandler.UNLOAD)) {
            conditions.add(Condition.LISTENS_FOR_UNLOAD);
        }
        if (host.activity().hasUsed(LocalFrameHost.PrivateSource.WEBSOCKET)) {
            conditions.add(Condition.OPENED_WEBSOCKET);
        }
        if (host.activity().floatedVideo()) {
            conditions.add(Condition.FLOATED_VIDEO);
        }
        if (host.activity().hasUsed(LocalFrameHost.PrivateSource.NO_STORE_RESPONSE)
                && host.origin().isSameOrigin(host.top().origin())) {
            conditions.add(Condition.FETCHED_NO_STORE);
        }
        if (host.process().isHung()) {
            conditions.add(Condition.HUNG);
        }
        if (host.activity().isParsing()) {
            conditions.add(Condition.PARSING);
        }
        return new Frame(host.url(), conditions);
    }
}

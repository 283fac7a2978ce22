package dev.cutaway.internal.browser.cache;

import dev.cutaway.internal.browser.Documents;
import dev.cutaway.internal.browser.RuleTable;
import dev.cutaway.internal.browser.cache.PageFacts.Condition;
import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.CommittedDocument.Kind;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.web.url.Url;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class CacheEligibilityTest {
    private static final Url PAGE = Url.of("https://a.test/");

    private enum Page {
        CACHED,
        DESTROYED
    }

    private final Set<Condition> subframe = EnumSet.allOf(Condition.class);
    private List<Integer> otherWindows = List.of(2);
    private boolean crashed = true;
    private Kind kind = Kind.ERROR_PAGE;
    private Url url = Url.ABOUT_BLANK;
    private String cacheControl = "no-store";
    private int status = 404;
    private String method = "POST";

    @TestFactory
    List<DynamicTest> inChromiumWhichKeepsNoStorePages() {
        return lastRules(
                firstRules(EngineRules.CHROMIUM)
                        .then(() -> url = PAGE, Page.DESTROYED, CacheEligibility.UnsuccessfulStatus.class)
                        .then(() -> status = 200, Page.DESTROYED, CacheEligibility.NotFetchedByGet.class)
                        .then(() -> method = "GET", Page.DESTROYED, CacheEligibility.NoStoreWithSocket.class)
                        .then(
                                () -> subframe.remove(Condition.OPENED_WEBSOCKET),
                                Page.DESTROYED,
                                CacheEligibility.NoStoreWithFetch.class),
                () -> subframe.remove(Condition.FETCHED_NO_STORE));
    }

    @TestFactory
    List<DynamicTest> inFirefoxWhichKeepsAnyStatus() {
        return lastRules(
                firstRules(EngineRules.FIREFOX)
                        .then(() -> url = PAGE, Page.DESTROYED, CacheEligibility.NoStore.class)
                        .then(() -> cacheControl = "no-cache", Page.DESTROYED, CacheEligibility.NotFetchedByGet.class),
                () -> method = "GET");
    }

    private RuleTable<Page> firstRules(EngineRules rules) {
        return new RuleTable<>(() -> decide(rules))
                .first(Page.DESTROYED, CacheEligibility.ReachableFromTab.class)
                .then(() -> otherWindows = List.of(), Page.DESTROYED, CacheEligibility.FrameCrashed.class)
                .then(() -> crashed = false, Page.DESTROYED, CacheEligibility.ErrorPage.class)
                .then(() -> kind = Kind.ORDINARY, Page.DESTROYED, CacheEligibility.NotFromServer.class);
    }

    private List<DynamicTest> lastRules(RuleTable<Page> table, Runnable liftPrevious) {
        return table.then(liftPrevious, Page.DESTROYED, CacheEligibility.UnloadHandler.class)
                .then(
                        () -> subframe.remove(Condition.LISTENS_FOR_UNLOAD),
                        Page.DESTROYED,
                        CacheEligibility.FloatedVideo.class)
                .then(() -> subframe.remove(Condition.FLOATED_VIDEO), Page.DESTROYED, CacheEligibility.Hung.class)
                .then(() -> subframe.remove(Condition.HUNG), Page.DESTROYED, CacheEligibility.StillLoading.class)
                .then(() -> subframe.remove(Condition.PARSING), Page.CACHED, BackForwardCache.Eligible.class)
                .rows();
    }

    private RuleTable.Decided<Page> decide(EngineRules rules) {
        CommittedDocument document =
                Documents.of(kind, method, Documents.response(url, status, "Cache-Control", cacheControl));
        List<PageFacts.Frame> frames =
                List.of(new PageFacts.Frame(url, Set.of()), new PageFacts.Frame(Url.of("https://ad.test/"), subframe));
        return CacheEligibility.blocker(new PageFacts(document, crashed, otherWindows, frames, rules))
                .map(blocker -> new RuleTable.Decided<>(Page.DESTROYED, blocker))
                .orElse(new RuleTable.Decided<>(Page.CACHED, new BackForwardCache.Eligible(url)));
    }
}

package dev.cutaway.internal.browser.siteisolation;

import static dev.cutaway.internal.browser.siteisolation.Navigation.A;
import static dev.cutaway.internal.browser.siteisolation.Navigation.B;
import static dev.cutaway.internal.browser.siteisolation.Navigation.instanceFor;

import dev.cutaway.internal.browser.RuleTable;
import dev.cutaway.internal.browser.siteisolation.GroupSwap.Kind;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts.Start;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.storage.UserContext;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class GroupSwapTest {
    private final Navigation given = new Navigation();

    @TestFactory
    List<DynamicTest> inChromium() {
        return sharedRules(new SitePerProcess())
                .then(() -> given.initial = false, Kind.ADDRESS_BAR, GroupSwap.TypedCrossSite.class)
                .then(() -> given.url = A, Kind.NONE, GroupSwap.RelatedWindows.class)
                .then(() -> given.start = Start.OPENER_LINK, Kind.NONE, GroupSwap.RelatedWindows.class)
                .then(() -> given.otherWindows = List.of(), Kind.NONE, GroupSwap.LinkKeepsGroup.class)
                .then(() -> given.start = Start.PAGE, Kind.NONE, GroupSwap.NoWayBack.class)
                .then(() -> given.history = HistoryHandling.REPLACE, Kind.NONE, GroupSwap.NoWayBack.class)
                .then(() -> given.history = HistoryHandling.PUSH, Kind.NONE, GroupSwap.SameAddress.class)
                .then(() -> given.url = B, Kind.NONE, GroupSwap.NotCacheable.class)
                .then(() -> given.cacheBlocker = Optional.empty(), Kind.PROACTIVE, GroupSwap.KeepsPageCacheable.class)
                .rows();
    }

    /** The address bar is no reason to swap, and a page whose entry is replaced is still worth caching. */
    @TestFactory
    List<DynamicTest> inFirefox() {
        return sharedRules(new Fission())
                .then(() -> given.initial = false, Kind.NONE, GroupSwap.RelatedWindows.class)
                .then(() -> given.otherWindows = List.of(), Kind.NONE, GroupSwap.NoWayBack.class)
                .then(() -> given.history = HistoryHandling.REPLACE, Kind.NONE, GroupSwap.NotCacheable.class)
                .then(() -> given.cacheBlocker = Optional.empty(), Kind.PROACTIVE, GroupSwap.KeepsPageCacheable.class)
                .rows();
    }

    private RuleTable<Kind> sharedRules(ProcessModel model) {
        given.mainFrame = false;
        given.openerPolicyMismatch = Optional.of(new Navigation.Given("the opener policies differ"));
        given.entryInstance = Optional.of(instanceFor(B, new BrowsingInstance(2, UserContext.ORDINARY)));
        given.initial = true;
        given.start = Start.ADDRESS_BAR;
        given.otherWindows = List.of(2);
        given.history = HistoryHandling.RELOAD;
        given.cacheBlocker = Optional.of(new Navigation.Given("it listens for unload"));
        return new RuleTable<>(() -> {
                    GroupSwap swap = model.swapGroup(given.facts());
                    return new RuleTable.Decided<>(swap.kind(), swap.reason());
                })
                .first(Kind.NONE, GroupSwap.Subframe.class)
                .then(() -> given.mainFrame = true, Kind.OPENER_POLICY, Navigation.Given.class)
                .then(
                        () -> given.openerPolicyMismatch = Optional.empty(),
                        Kind.HISTORY,
                        GroupSwap.EntryRemembersGroup.class)
                .then(
                        () -> given.entryInstance = Optional.of(given.current),
                        Kind.NONE,
                        GroupSwap.EntryRemembersGroup.class)
                .then(() -> given.entryInstance = Optional.empty(), Kind.NONE, GroupSwap.NothingCommitted.class);
    }
}

package dev.cutaway.internal.browser.siteisolation;

import static dev.cutaway.internal.browser.siteisolation.Navigation.A;
import static dev.cutaway.internal.browser.siteisolation.Navigation.B;
import static dev.cutaway.internal.browser.siteisolation.Navigation.instanceFor;

import dev.cutaway.internal.browser.RuleTable;
import dev.cutaway.internal.browser.siteisolation.NextDocument.Outcome;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class InstanceChoiceTest {
    private static final Optional<SiteInstance> NEW = Optional.empty();

    private final Navigation given = new Navigation();
    private GroupSwap.Kind swap = GroupSwap.Kind.HISTORY;

    @TestFactory
    List<DynamicTest> rules() {
        Optional<SiteInstance> current = Optional.of(given.current);
        Optional<SiteInstance> remembered = Optional.of(instanceFor(B, new BrowsingInstance(2, UserContext.ORDINARY)));
        Optional<SiteInstance> guess = Optional.of(instanceFor(B, new BrowsingInstance(3, UserContext.ORDINARY)));
        Optional<SiteInstance> sibling = Optional.of(instanceFor(B, given.group));
        SiteInstance unused = new SiteInstance(2, given.group);
        given.outcome = Outcome.BLOCKED_BY_EMBEDDER;
        given.entryInstance = remembered;
        given.speculative = guess;
        given.initiator = sibling;
        return new RuleTable<>(this::decide)
                .first(current, InstanceChoice.BlockedFrameStays.class)
                .then(() -> given.outcome = Outcome.DOCUMENT, remembered, InstanceChoice.EntryRemembers.class)
                .then(() -> given.entryInstance = Optional.empty(), guess, InstanceChoice.NewGroup.class)
                .then(() -> given.url = Url.ABOUT_BLANK, NEW, InstanceChoice.NewGroup.class)
                .then(() -> swap = GroupSwap.Kind.NONE, sibling, InstanceChoice.MadeByInitiator.class)
                .then(() -> given.current = unused, sibling, InstanceChoice.MadeByInitiator.class)
                .then(() -> given.outcome = Outcome.ERROR_PAGE, NEW, InstanceChoice.ErrorPagesApart.class)
                .then(() -> loads(A), Optional.of(unused), InstanceChoice.StillUnused.class)
                .then(() -> given.current = current.orElseThrow(), current, InstanceChoice.SameSite.class)
                .then(() -> loads(Url.of("https://www.a.test/")), current, InstanceChoice.SameSite.class)
                .then(() -> loads(B), sibling, InstanceChoice.GroupHasSite.class)
                .then(() -> loads(Url.of("https://c.test/")), NEW, InstanceChoice.OtherSite.class)
                .rows();
    }

    private void loads(Url url) {
        given.url = url;
        given.outcome = Outcome.DOCUMENT;
    }

    private RuleTable.Decided<Optional<SiteInstance>> decide() {
        InstanceChoice choice = InstanceChoice.decide(
                given.facts(), new GroupSwap(swap, new Navigation.Given("")), new SitePerProcess());
        return new RuleTable.Decided<>(choice.existing(), choice.reason());
    }
}

package dev.cutaway.internal.browser.siteisolation;

import static dev.cutaway.internal.browser.siteisolation.Navigation.A;
import static dev.cutaway.internal.browser.siteisolation.Navigation.B;
import static dev.cutaway.internal.browser.siteisolation.Navigation.instanceFor;
import static dev.cutaway.internal.browser.siteisolation.Navigation.siteOf;

import dev.cutaway.internal.browser.IdleRenderers;
import dev.cutaway.internal.browser.RuleTable;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.RenderProcessHost.Tenant;
import dev.cutaway.internal.protocol.storage.UserContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ProcessChoiceTest {
    private static final Optional<RenderProcessHost> FRESH = Optional.empty();

    private final IdleRenderers renderers = new IdleRenderers();
    private final Navigation given = new Navigation();
    private final List<RenderProcessHost> locked = new ArrayList<>();
    private ProcessLock site = siteOf(A);
    private GroupSwap.Kind swap = GroupSwap.Kind.PROACTIVE;
    private boolean atLimit = true;

    private record Document(int inTab, boolean isVisible) implements Tenant {
        @Override
        public Optional<Integer> tab() {
            return Optional.of(inTab);
        }
    }

    private record Worker() implements Tenant {
        @Override
        public boolean isWorker() {
            return true;
        }
    }

    @AfterEach
    void endRenderers() {
        renderers.close();
    }

    @TestFactory
    List<DynamicTest> inChromium() {
        RenderProcessHost hidden = running(new Document(2, false));
        RenderProcessHost visible = running(new Document(3, true));
        RenderProcessHost ofWorker = running(new Worker());
        RenderProcessHost current = currentProcess();
        given.url = A;
        given.mainFrame = false;
        return table(new SitePerProcess())
                .first(Optional.of(current), SitePerProcess.KeptAcrossGroups.class)
                .then(() -> swap = GroupSwap.Kind.NONE, Optional.of(visible), SitePerProcess.SubframeJoinsSite.class)
                .then(() -> locked.remove(visible), Optional.of(hidden), SitePerProcess.SubframeJoinsSite.class)
                .then(() -> given.mainFrame = true, Optional.of(ofWorker), SitePerProcess.JoinsServiceWorker.class)
                .then(() -> locked.remove(ofWorker), Optional.of(hidden), ProcessChoice.AtLimit.class)
                .then(() -> atLimit = false, FRESH, ProcessChoice.NeedsNoSharing.class)
                .then(locked::clear, FRESH, ProcessChoice.NoProcessForSite.class)
                .then(() -> atLimit = true, FRESH, ProcessChoice.BeyondLimit.class)
                .rows();
    }

    @TestFactory
    List<DynamicTest> afterAnOpenerPolicyMismatchInChromium() {
        RenderProcessHost current = currentProcess();
        RenderProcessHost prepared = renderers.lockedTo(site);
        SiteInstance guess = new SiteInstance(2, new BrowsingInstance(2, UserContext.ORDINARY));
        guess.assignProcess(prepared);
        given.url = A;
        given.speculative = Optional.of(guess);
        swap = GroupSwap.Kind.OPENER_POLICY;
        atLimit = false;
        return table(new SitePerProcess())
                .first(Optional.of(prepared), SitePerProcess.KeptAcrossGroups.class)
                .then(
                        () -> given.speculative = Optional.empty(),
                        Optional.of(current),
                        SitePerProcess.KeptAcrossGroups.class)
                .then(() -> given.otherWindows = List.of(2), FRESH, ProcessChoice.NoProcessForSite.class)
                .rows();
    }

    @TestFactory
    List<DynamicTest> forErrorPagesInChromium() {
        site = ProcessLock.ERROR_PAGES;
        atLimit = false;
        RenderProcessHost shared = running(new Document(2, false));
        return table(new SitePerProcess())
                .first(Optional.of(shared), SitePerProcess.SharedErrorProcess.class)
                .then(locked::clear, FRESH, ProcessChoice.NoProcessForSite.class)
                .rows();
    }

    /** A site has up to four processes for tabs, and a subframe starts none if there is one. */
    @TestFactory
    List<DynamicTest> inFirefox() {
        RenderProcessHost busy = running(new Document(2, false), new Document(3, false));
        RenderProcessHost quiet = running(new Document(4, false));
        running(new Document(5, false), new Document(6, false));
        RenderProcessHost fourth = running(new Document(7, false), new Document(8, false));
        RenderProcessHost current = currentProcess();
        return table(new Fission())
                .first(Optional.of(current), Fission.SameRemoteType.class)
                .then(() -> given.current = instanceFor(B, given.group), Optional.of(quiet), Fission.FewestTabs.class)
                .then(() -> locked.remove(fourth), FRESH, Fission.BelowCount.class)
                .then(() -> given.mainFrame = false, Optional.of(quiet), Fission.FewestTabs.class)
                .then(() -> locked.remove(quiet), Optional.of(busy), Fission.FewestTabs.class)
                .then(locked::clear, FRESH, Fission.BelowCount.class)
                .rows();
    }

    @TestFactory
    List<DynamicTest> underProcessPerSite() {
        atLimit = false;
        RenderProcessHost only = running(new Document(2, false));
        return table(new ProcessPerSite())
                .first(Optional.of(only), ProcessPerSite.OneProcessForSite.class)
                .then(locked::clear, FRESH, ProcessChoice.NoProcessForSite.class)
                .rows();
    }

    @TestFactory
    List<DynamicTest> underProcessPerTab() {
        site = ProcessLock.ANY_SITE;
        atLimit = false;
        RenderProcessHost current = currentProcess();
        return table(new ProcessPerTab())
                .first(Optional.of(current), ProcessPerTab.TabKeepsProcess.class)
                .then(() -> given.otherWindows = List.of(2), FRESH, ProcessChoice.NoProcessForSite.class)
                .rows();
    }

    private RenderProcessHost running(Tenant... tenants) {
        RenderProcessHost process = renderers.lockedTo(site, tenants);
        locked.add(process);
        return process;
    }

    private RenderProcessHost currentProcess() {
        RenderProcessHost process = renderers.lockedTo(site, new Document(1, true));
        given.current = new SiteInstance(1, given.group);
        given.current.assignProcess(process);
        return process;
    }

    private RuleTable<Optional<RenderProcessHost>> table(ProcessModel model) {
        return new RuleTable<>(() -> {
            ProcessChoice choice = model.chooseProcess(new ProcessFacts(
                    given.facts(),
                    new GroupSwap(swap, new Navigation.Given("")),
                    new Candidates(site, locked, atLimit, 0)));
            return new RuleTable.Decided<>(choice.existing(), choice.reason());
        });
    }
}

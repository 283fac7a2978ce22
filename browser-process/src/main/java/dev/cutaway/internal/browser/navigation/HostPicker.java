package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.cache.CacheEligibility;
import dev.cutaway.internal.browser.cache.PageFacts;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.DocumentState;
import dev.cutaway.internal.browser.history.Initiator;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.siteisolation.GroupSwap;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.siteisolation.SiteInstance;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds one navigation its {@link RenderFrameHost}. A guess is prepared beside the request, so that a
 * renderer starts while the server thinks. It is kept only if the response proves it right.
 */
public final class HostPicker {
    private final FrameRegistry registry;
    private final SiteAssigner assigner;
    private final NavigationParams params;
    private final NavigationEvents events;
    private @Nullable RenderFrameHost speculative;
    private Optional<SiteInstance> guess = Optional.empty();
    private boolean redirected;

    record Picked(RenderFrameHost host, GroupSwap swap) {}

    public HostPicker(FrameRegistry registry, SiteAssigner assigner, NavigationParams params, NavigationEvents events) {
        this.registry = registry;
        this.assigner = assigner;
        this.params = params;
        this.events = events;
    }

    void speculate(DocumentPlan expected) {
        if (assigner.speculates()) {
            // If no process can be had now, the response asks again.
            speculative = create(assigner.plan(facts(expected, Optional.empty())), refusal -> {})
                    .orElse(null);
            guess = Optional.ofNullable(speculative).map(RenderFrameHost::siteInstance);
        }
    }

    /** A wrong guess goes at once. The next one waits for the response, since more redirects may follow. */
    void didRedirect(DocumentPlan expected) {
        redirected = true;
        RenderFrameHost host = liveSpeculative();
        if (host == null) {
            return;
        }
        Optional<ProcessLock> site = host.siteInstance().site();
        if (site.isPresent() && !site.get().scope().covers(expected.next().contentOrigin())) {
            drop(host, new RedirectedElsewhere(host.process().name(), site.get(), expected.url()), expected.url());
        }
    }

    Optional<Picked> pick(DocumentPlan document, Optional<Reason> coopMismatch, Consumer<LimitReached> onRefusal) {
        SiteAssigner.Plan plan = assigner.plan(facts(document, coopMismatch));
        RenderFrameHost host = liveSpeculative();
        if (host != null && plan.existing().equals(Optional.of(host.siteInstance()))) {
            assigner.confirm(host.siteInstance(), plan);
            events.decide("SpeculativeFrame", new GuessHolds(host.process().name(), document.url()), document.url());
            speculative = null;
            return Optional.of(new Picked(host, plan.swap()));
        }
        Optional<RenderFrameHost> right = create(plan, onRefusal);
        if (host != null && right.isPresent()) {
            drop(host, new ResponseChangedChoice(host.process().name(), document.url()), document.url());
        }
        return right.map(created -> new Picked(created, plan.swap()));
    }

    void release() {
        if (speculative != null) {
            registry.destroy(speculative);
            speculative = null;
        }
    }

    private @Nullable RenderFrameHost liveSpeculative() {
        return speculative != null
                        && speculative.state() == RenderFrameHost.State.SPECULATIVE
                        && !speculative.process().isHung()
                ? speculative
                : null;
    }

    private Optional<RenderFrameHost> create(SiteAssigner.Plan plan, Consumer<LimitReached> onRefusal) {
        return assigner.carryOut(plan, events.about(plan.facts().destination().url()), onRefusal)
                .map(instance -> registry.createSpeculativeHost(params.frame(), instance));
    }

    private void drop(RenderFrameHost host, Reason reason, Url url) {
        events.decide("SpeculativeFrame", reason, url);
        registry.destroy(host);
        speculative = null;
    }

    private NavigationFacts facts(DocumentPlan document, Optional<Reason> coopMismatch) {
        FrameTreeNode frame = params.frame();
        RenderFrameHost current = frame.current();
        boolean followsEntry = !redirected && frame.tree().rules().entriesRememberGroup();
        return new NavigationFacts(
                new NavigationFacts.CurrentDocument(
                        frame.tree().tab(),
                        current.siteInstance(),
                        current.url(),
                        current.origin(),
                        frame.isMainFrame(),
                        current.document().isInitial(),
                        current.document().isErrorPage(),
                        current.isCrashed(),
                        current.group().mirror().otherWindows(frame.tree()),
                        frame.isMainFrame()
                                ? CacheEligibility.lastingBlocker(PageFacts.of(current))
                                : Optional.empty()),
                document.next(),
                params.start(),
                params.history(),
                followsEntry ? params.remembered().flatMap(DocumentState::siteInstance) : Optional.empty(),
                DocumentPlan.creator(params, document.url()).map(Initiator::siteInstance),
                coopMismatch,
                guess,
                frame.parent()
                        .filter(unused ->
                                Privilege.EXTENSION.isThatOf(document.next().origin())
                                        && frame.tree().rules().extensionFramesStayWithParent())
                        .map(RenderFrameHost::siteInstance));
    }

    record GuessHolds(String process, Url url) implements Reason {
        @Override
        public String why() {
            return "the response from %s suits the frame that was prepared in %s".formatted(url, process);
        }
    }

    record RedirectedElsewhere(String process, ProcessLock site, Url url) implements Reason {
        @Override
        public String why() {
            return "the frame prepared in %s was for %s, but the redirect leads to %s, so it is dropped"
                    .formatted(process, site, url);
        }
    }

    record ResponseChangedChoice(String process, Url url) implements Reason {
        @Override
        public String why() {
            return "the outcome for %s needs another SiteInstance than the one prepared in %s, so that frame is dropped"
                    .formatted(url, process);
        }
    }
}

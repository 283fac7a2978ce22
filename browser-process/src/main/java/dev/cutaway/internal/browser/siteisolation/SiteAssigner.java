package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.process.RendererPool;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Origin;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Carries out a process model's decisions: makes the groups and SiteInstances, and gives them processes. */
public final class SiteAssigner {
    private final Environment environment;
    private final ProcessModel model;
    private final RendererPool pool;
    private int groups;
    private int instances;

    /**
     * Where a document is to go.
     *
     * @param existing empty if the SiteInstance is still to be made
     */
    public record Plan(
            NavigationFacts facts, GroupSwap swap, Optional<SiteInstance> existing, ProcessLock site, Reason reason) {}

    public SiteAssigner(Environment environment, ProcessModel model, RendererPool pool) {
        this.environment = environment;
        this.model = model;
        this.pool = pool;
    }

    public boolean speculates() {
        return model.speculates();
    }

    /** Decides without changing anything, so that a guess can be checked against new facts. */
    public Plan plan(NavigationFacts facts) {
        GroupSwap swap = model.swapGroup(facts);
        InstanceChoice choice = InstanceChoice.decide(facts, swap, model);
        return new Plan(facts, swap, choice.existing(), choice.site(), choice.reason());
    }

    /** Returns the planned SiteInstance, with a process; or nothing, if pages have started too many. */
    public Optional<SiteInstance> carryOut(Plan plan, Data about, Consumer<LimitReached> onRefusal) {
        ProcessChoice choice = chooseProcess(plan.existing(), plan);
        Optional<LimitReached> refusal = choice.existing().isPresent()
                ? Optional.empty()
                : pool.refusalOfFresh(plan.facts().start().isUsers());
        refusal.ifPresent(onRefusal);
        return refusal.isPresent() ? Optional.empty() : Optional.of(carryOut(plan, choice, about));
    }

    private SiteInstance carryOut(Plan plan, ProcessChoice choice, Data about) {
        Tracer tracer = environment.tracer();
        NavigationFacts facts = plan.facts();
        if (facts.current().mainFrame()) {
            tracer.decision(
                    "BrowsingInstanceSwap",
                    plan.swap().reason(),
                    copy(about).and("swap", plan.swap().swaps()));
        }
        SiteInstance instance = plan.existing()
                .orElseGet(() -> newInstance(
                        plan.swap().swaps()
                                ? new BrowsingInstance(++groups, facts.userContext())
                                : facts.current().instance().browsingInstance()));
        tracer.decision(
                "SiteInstanceSelection",
                plan.reason(),
                copy(about).and("siteInstance", instance).and("site", plan.site()));
        instance.assignProcess(obtain(choice, plan.site(), about));
        if (plan.existing().isEmpty()) {
            instance.assignSite(plan.site());
        }
        confirm(instance, plan);
        return instance;
    }

    /** A new tab's SiteInstance stays open to any site until the response says which one it is. */
    public void confirm(SiteInstance instance, Plan plan) {
        NextDocument destination = plan.facts().destination();
        if (destination.outcome() == NextDocument.Outcome.EXPECTED) {
            return;
        }
        model.didCommit(destination);

        if (instance.site().isEmpty() && !destination.belongsToNobody()) {
            instance.assignSite(plan.site());
        }
        if (plan.facts().processKeeper().isPresent() && !destination.isErrorPage()) {
            instance.process().ifPresent(process -> process.admit(destination.contentOrigin()));
        }
        if (!destination.isErrorPage() && !destination.origin().isOpaque()) {
            instance.browsingInstance().rememberKeying(destination.origin(), destination.keying());
        }
    }

    /**
     * The SiteInstance of a tab that starts a group of its own.
     *
     * @param firstPage what it is about to load
     * @param creator the document that opened it with noopener, if one did
     */
    public SiteInstance forNewTab(
            UserContext context, NextDocument firstPage, Optional<SiteInstance> creator, Data about) {
        ProcessLock site = model.lockIn(context, firstPage, true);
        SiteInstance instance = newInstance(new BrowsingInstance(++groups, context));
        ProcessChoice choice =
                choose(site, candidates -> model.chooseForNewTab(candidates, creator.flatMap(SiteInstance::process)));
        RenderProcessHost process = obtain(choice, site, about);
        instance.assignProcess(process);
        if (site.takesAnySite() || site.hasOneProcess()) {
            process.lockTo(site);
        }
        process.lock().ifPresent(instance::assignSite);
        return instance;
    }

    /** The process for a service worker, which has no browsing context group. */
    public RenderProcessHost forServiceWorker(StorageKey key) {
        return forWorker("serviceWorker", key);
    }

    /** The same, for a shared worker that may not run beside the page that made it. */
    public RenderProcessHost forSharedWorker(StorageKey key) {
        return forWorker("sharedWorker", key);
    }

    private RenderProcessHost forWorker(String kind, StorageKey key) {
        Origin origin = key.origin();
        ProcessLock site = model.narrow(model.lockForServiceWorker(origin), key.context());
        RenderProcessHost process = obtain(choose(site, model::chooseForServiceWorker), site, Data.of(kind, origin));
        process.lockTo(site);
        return process;
    }

    private ProcessChoice chooseProcess(Optional<SiteInstance> instance, Plan plan) {
        return instance.flatMap(known -> known.process().map(process -> ProcessChoice.ofInstance(process, known)))
                .orElseGet(() -> choose(
                        plan.site(),
                        candidates -> model.chooseProcess(new ProcessFacts(plan.facts(), plan.swap(), candidates))));
    }

    private ProcessChoice choose(ProcessLock site, Function<Candidates, ProcessChoice> byModel) {
        Candidates candidates = candidates(site);
        return ProcessChoice.sole(candidates).orElseGet(() -> byModel.apply(candidates));
    }

    private RenderProcessHost obtain(ProcessChoice choice, ProcessLock site, Data about) {
        String source = choice.existing().isPresent() ? "existing" : pool.hasSpareFor(site) ? "spare" : "new";
        RenderProcessHost process = choice.existing().orElseGet(() -> pool.takeFresh(site));
        process.ensureResponsive();
        Data data = copy(about).and("site", site).and("process", process).and("source", source);
        environment.tracer().decision("ProcessSelection", choice.reason(), data);
        return process;
    }

    private Candidates candidates(ProcessLock site) {
        return new Candidates(
                site,
                pool.lockedTo(site),
                pool.isAtLimit(),
                environment.random().nextInt(1 << 16));
    }

    private SiteInstance newInstance(BrowsingInstance group) {
        return new SiteInstance(++instances, group);
    }

    private static Data copy(Data data) {
        Data copy = Data.of();
        data.asMap().forEach(copy::and);
        return copy;
    }
}

package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.throttle.Throttles;
import java.util.function.Consumer;

/** What every navigation works with. */
record NavigationServices(
        Environment environment,
        FrameRegistry registry,
        SiteAssigner assigner,
        BeforeUnload beforeUnload,
        Throttles throttles,
        NavigationSources sources,
        BackForwardCache cache,
        Committer committer,
        NavigationGate gate,
        Consumer<FrameTree> closeTab,
        Consumer<NavigationParams> startAgain) {}

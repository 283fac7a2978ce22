package dev.cutaway.internal.browser;

import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.frame.FrameFactory;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.host.DocumentHosts;
import dev.cutaway.internal.browser.input.Hands;
import dev.cutaway.internal.browser.media.MediaAccess;
import dev.cutaway.internal.browser.navigation.BeforeUnload;
import dev.cutaway.internal.browser.navigation.Downloads;
import dev.cutaway.internal.browser.navigation.HistoryTraversal;
import dev.cutaway.internal.browser.navigation.LoadTracker;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.ChildLauncher;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.PageRates;
import dev.cutaway.internal.browser.process.RendererPool;
import dev.cutaway.internal.browser.process.Services;
import dev.cutaway.internal.browser.profile.SessionRestore;
import dev.cutaway.internal.browser.serviceworker.ServiceWorkerContext;
import dev.cutaway.internal.browser.serviceworker.WorkerServices;
import dev.cutaway.internal.browser.siteisolation.ProcessModel;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.storage.StorageAreas;
import dev.cutaway.internal.browser.tab.AddressBar;
import dev.cutaway.internal.browser.tab.CrashHandler;
import dev.cutaway.internal.browser.tab.Dialogs;
import dev.cutaway.internal.browser.tab.Popups;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.browser.throttle.Throttles;
import dev.cutaway.internal.browser.wiring.NetworkAccess;
import dev.cutaway.internal.browser.wiring.StorageAccess;
import dev.cutaway.internal.protocol.gpu.GpuServiceIpc;
import dev.cutaway.internal.protocol.network.NetworkServiceIpc;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.simulation.ProcessLauncher;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.BinderRegistry;
import java.util.List;

/** Builds a browser from its parts, and hands out those that a user's actions go to. */
public final class Browser {
    private final FrameRegistry frames;
    private final RendererPool renderers;
    private final Services services;
    private final Tabs tabs;
    private final Navigator navigator;
    private final HistoryTraversal history;
    private final Dialogs dialogs;
    private final AddressBar addressBar;
    private final LoadTracker loads;
    private final SessionRestore session;
    private final BrowserWindow window;
    private final Hands hands;
    private final PageRates rates;

    /** Call it on the context's main sequence. It launches the services and the spare renderer. */
    public Browser(ProcessContext context, ProcessLauncher launcher, BrowserOptions options) {
        Environment environment = new Environment(context);
        Tracer tracer = context.tracer();
        rates = environment.rates();
        ProcessModel model = options.model();
        services =
                new Services(launcherFor(tracer, launcher, options.mergeServices() || model.runsRenderersInBrowser()));
        renderers = new RendererPool(
                environment,
                launcherFor(tracer, launcher, model.runsRenderersInBrowser()),
                options.processLimit(),
                model.spareRenderers());
        SiteAssigner assigner = new SiteAssigner(environment, model, renderers);

        StorageAreas localStorage = new StorageAreas(options.profile().localStorage());
        StorageAccess storage = new StorageAccess(environment, localStorage);
        NetworkContext network = new NetworkContext(
                environment.sequence(), options.network(), options.profile().cookies());
        BinderRegistry<RenderFrameHost> interfaces = new BinderRegistry<>();
        storage.offerTo(interfaces);

        frames = new FrameRegistry(environment);
        FrameSwapper swapper = new FrameSwapper(environment, frames);
        BackForwardCache cache = new BackForwardCache(environment, swapper);
        ServiceWorkerContext workers = new ServiceWorkerContext(new WorkerServices(
                environment, network, cache, assigner::forServiceWorker, storage::brokerForServiceWorker));
        NetworkAccess networkAccess = new NetworkAccess(network, workers, storage.blobs());
        FrameFactory factory = new FrameFactory(environment, frames, networkAccess, model.rules());
        BeforeUnload beforeUnload = new BeforeUnload(environment);
        loads = new LoadTracker(tracer);
        tabs = new Tabs(environment, frames, factory, swapper, assigner, beforeUnload);
        navigator = new Navigator(
                environment,
                new Navigator.Parts(
                        frames,
                        swapper,
                        assigner,
                        beforeUnload,
                        new Throttles(options.unsafeHosts()),
                        networkAccess,
                        networkAccess,
                        cache,
                        loads,
                        options.gate(),
                        tabs::close));
        history = new HistoryTraversal(tracer, navigator);

        session = new SessionRestore(frames, tabs, history, network, localStorage);
        dialogs = new Dialogs(tracer, beforeUnload);
        addressBar = new AddressBar(tracer, options.searchTemplate());

        DocumentHosts hosts = new DocumentHosts(
                environment,
                frames,
                factory,
                swapper,
                new DocumentHosts.Navigation(navigator, history, loads, new Downloads(tracer, networkAccess)),
                cache,
                new DocumentHosts.Windows(
                        tabs,
                        new Popups(environment, frames, tabs, navigator, storage, options.allowPopups()),
                        dialogs),
                interfaces);
        List.<FrameObserver>of(hosts, navigator, loads, cache, storage, workers).forEach(frames::observe);

        CrashHandler crashes = new CrashHandler(environment, frames, swapper, cache, network);
        renderers.onCrash(crashes::didCrash);
        renderers.onHang(crashes::didHang);
        network.onCookieChange(change -> cache.didChangeCookie(change.cookie()));
        network.onBadMessage((process, deed) ->
                renderers.named(process).ifPresent(liar -> liar.killFor(BadMessage.RPH_MOJO_PROCESS_ERROR, deed)));

        networkAccess.start(services.register("N", "network", NetworkServiceIpc.TYPE), frames);
        renderers.warmUpSpares();

        window = new BrowserWindow(
                environment, frames, services.register("G", "gpu", GpuServiceIpc.TYPE), options.window());
        window.offerTo(interfaces);
        frames.observe(window);
        new MediaAccess(environment, services, window::gpu, options.media()).offerTo(interfaces);
        hands = new Hands(environment, frames, window);
    }

    public PageRates rates() {
        return rates;
    }

    public FrameRegistry frames() {
        return frames;
    }

    public RendererPool renderers() {
        return renderers;
    }

    public Services services() {
        return services;
    }

    public BrowserWindow window() {
        return window;
    }

    public Hands hands() {
        return hands;
    }

    public Tabs tabs() {
        return tabs;
    }

    public Navigator navigator() {
        return navigator;
    }

    public HistoryTraversal history() {
        return history;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public AddressBar addressBar() {
        return addressBar;
    }

    public LoadTracker loads() {
        return loads;
    }

    public SessionRestore session() {
        return session;
    }

    private static ChildLauncher launcherFor(Tracer tracer, ProcessLauncher launcher, boolean inBrowser) {
        return new ChildLauncher(tracer, launcher, inBrowser ? Placement.BROWSER_JVM : Placement.NEW_JVM);
    }
}

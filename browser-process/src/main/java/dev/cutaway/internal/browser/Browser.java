package dev.cutaway.internal.browser;

import dev.cutaway.internal.browser.builtin.BuiltInContent;
import dev.cutaway.internal.browser.builtin.PrivilegedInterfaces;
import dev.cutaway.internal.browser.builtin.ProcessList;
import dev.cutaway.internal.browser.cache.BackForwardCache;
import dev.cutaway.internal.browser.cachestorage.CacheStorageManager;
import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.exchange.SignedExchanges;
import dev.cutaway.internal.browser.files.FileSystems;
import dev.cutaway.internal.browser.frame.FrameConnection;
import dev.cutaway.internal.browser.frame.FrameFactory;
import dev.cutaway.internal.browser.frame.FrameObserver;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameSwapper;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.host.ChildFrames;
import dev.cutaway.internal.browser.host.DocumentBinder;
import dev.cutaway.internal.browser.host.FrameLimits;
import dev.cutaway.internal.browser.host.FrameTreeCalls;
import dev.cutaway.internal.browser.host.LocalFrameCalls;
import dev.cutaway.internal.browser.host.NavigationCalls;
import dev.cutaway.internal.browser.host.PageRequests;
import dev.cutaway.internal.browser.host.RemoteFrameCalls;
import dev.cutaway.internal.browser.identity.ProviderWindows;
import dev.cutaway.internal.browser.indexeddb.IndexedDb;
import dev.cutaway.internal.browser.input.UserInput;
import dev.cutaway.internal.browser.media.MediaAccess;
import dev.cutaway.internal.browser.navigation.BeforeUnload;
import dev.cutaway.internal.browser.navigation.Committer;
import dev.cutaway.internal.browser.navigation.DownloadShelf;
import dev.cutaway.internal.browser.navigation.Downloads;
import dev.cutaway.internal.browser.navigation.HeaderAudit;
import dev.cutaway.internal.browser.navigation.HistoryRecorder;
import dev.cutaway.internal.browser.navigation.HistoryTraversal;
import dev.cutaway.internal.browser.navigation.HostPicker;
import dev.cutaway.internal.browser.navigation.LoadTracker;
import dev.cutaway.internal.browser.navigation.NavigationEvents;
import dev.cutaway.internal.browser.navigation.NavigationLoaders;
import dev.cutaway.internal.browser.navigation.NavigationLog;
import dev.cutaway.internal.browser.navigation.NavigationRequest;
import dev.cutaway.internal.browser.navigation.NavigationScreening;
import dev.cutaway.internal.browser.navigation.Navigator;
import dev.cutaway.internal.browser.navigation.PendingDocument;
import dev.cutaway.internal.browser.navigation.SameDocumentNavigator;
import dev.cutaway.internal.browser.navigation.VisibleHistory;
import dev.cutaway.internal.browser.navigation.WindowAccessWatch;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.network.SiteReports;
import dev.cutaway.internal.browser.privileged.ActorRouter;
import dev.cutaway.internal.browser.privileged.PrivilegedHost;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.ChildLauncher;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.PageRates;
import dev.cutaway.internal.browser.process.RendererPool;
import dev.cutaway.internal.browser.process.ScriptChance;
import dev.cutaway.internal.browser.process.ServiceProcesses;
import dev.cutaway.internal.browser.profile.SessionRestore;
import dev.cutaway.internal.browser.serviceworker.ServiceWorkerContext;
import dev.cutaway.internal.browser.serviceworker.WorkerLauncher;
import dev.cutaway.internal.browser.sharedworker.SharedWorkerLauncher;
import dev.cutaway.internal.browser.sharedworker.SharedWorkers;
import dev.cutaway.internal.browser.siteisolation.ProcessModel;
import dev.cutaway.internal.browser.siteisolation.SiteAssigner;
import dev.cutaway.internal.browser.storage.StorageAreas;
import dev.cutaway.internal.browser.tab.AddressBar;
import dev.cutaway.internal.browser.tab.CrashHandler;
import dev.cutaway.internal.browser.tab.Dialogs;
import dev.cutaway.internal.browser.tab.Popups;
import dev.cutaway.internal.browser.tab.PrivateSession;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.browser.throttle.Throttles;
import dev.cutaway.internal.browser.wiring.CanvasAccess;
import dev.cutaway.internal.browser.wiring.IdentityAccess;
import dev.cutaway.internal.browser.wiring.NetworkAccess;
import dev.cutaway.internal.browser.wiring.PermissionAccess;
import dev.cutaway.internal.browser.wiring.PushAccess;
import dev.cutaway.internal.browser.wiring.StorageAccess;
import dev.cutaway.internal.browser.wiring.WorkerAccess;
import dev.cutaway.internal.browser.wiring.WorkerWindows;
import dev.cutaway.internal.protocol.gpu.GpuServiceIpc;
import dev.cutaway.internal.protocol.network.NetworkServiceIpc;
import dev.cutaway.internal.simulation.Placement;
import dev.cutaway.internal.simulation.ProcessContext;
import dev.cutaway.internal.simulation.ProcessLauncher;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.BinderRegistry;
import dev.cutaway.ipc.Sequence;
import java.util.List;

/** Builds a browser from its parts, and hands out those that a user's actions go to. */
public final class Browser {
    private final FrameRegistry frames;
    private final RendererPool renderers;

    private final Tabs tabs;
    private final Navigator navigator;
    private final HistoryTraversal history;
    private final Dialogs dialogs;
    private final AddressBar addressBar;
    private final LoadTracker loads;
    private final SessionRestore session;
    private final BrowserWindow window;
    private final UserInput userInput;
    private final PageRates rates;
    private final DownloadShelf downloaded;
    private final StorageAccess storage;
    private final PermissionAccess permissions;
    private final PushAccess push;
    private final IdentityAccess identity;
    private final PrivilegedHost scripts;
    private final PrivateSession privateSession;

    /** Call it on the context's main sequence. It launches the services and the spare renderer. */
    public Browser(ProcessContext context, ProcessLauncher launcher, BrowserOptions options) {
        Environment environment = new Environment(context);
        ScriptChance chance = new ScriptChance(environment, options.secret());
        Tracer tracer = context.tracer();
        Sequence sequence = environment.sequence();
        rates = new PageRates(sequence.clock());
        ProcessModel model = options.model();
        ServiceProcesses services = new ServiceProcesses(
                launcherFor(tracer, launcher, options.mergeServices() || model.runsRenderersInBrowser()),
                model.rules().serviceRoles());
        renderers = new RendererPool(
                environment,
                launcherFor(tracer, launcher, model.runsRenderersInBrowser()),
                rates,
                options.processLimit(),
                model.spareRenderers());
        SiteAssigner assigner = new SiteAssigner(environment, model, renderers);

        StorageAreas localStorage = new StorageAreas(options.profile().localStorage());
        IndexedDb databases = new IndexedDb(environment, options.profile().databases());
        CacheStorageManager caches =
                new CacheStorageManager(sequence, tracer, options.profile().caches());

        NetworkContext network = new NetworkContext(
                environment.sequence(), options.network(), options.profile().cookies());
        BinderRegistry<RenderFrameHost> interfaces = new BinderRegistry<>();

        frames = new FrameRegistry(environment);
        FrameSwapper swapper = new FrameSwapper(environment, frames);
        BackForwardCache cache = new BackForwardCache(environment, swapper);

        CanvasAccess canvases = new CanvasAccess(environment.sequence(), () -> window().gpu());
        canvases.offerTo(interfaces);
        permissions =
                new PermissionAccess(environment, frames, options.profile().permissions());
        FileSystems files = new FileSystems(environment, options.folder(), frames, permissions.user());
        storage = new StorageAccess(environment, localStorage, databases, caches, files);
        storage.offerTo(interfaces, cache);
        BuiltInContent builtIn = new BuiltInContent(tracer, model.rules(), options.disk(), options.extensions());
        PrivilegedInterfaces privileged = new PrivilegedInterfaces(
                sequence, frames, builtIn, new ProcessList(environment, context.pid(), frames, renderers, services));
        privileged.offerTo(interfaces);
        WorkerAccess workerAccess =
                new WorkerAccess(environment, network, storage, canvases, permissions, this::push, privileged);
        ServiceWorkerContext workers = new ServiceWorkerContext(
                environment,
                network,
                cache,
                new WorkerLauncher(
                        environment, chance, network, assigner::forServiceWorker, workerAccess::brokerForServiceWorker),
                new WorkerWindows(frames, this::tabs, this::navigator, this::window));
        push = new PushAccess(environment, chance, network, workers.registrations(), permissions, model.rules());
        push.offerTo(interfaces);
        workerAccess.offerTo(interfaces);
        SharedWorkers sharedWorkers = new SharedWorkers(
                environment,
                new SharedWorkerLauncher(
                        environment, chance, network, assigner::forSharedWorker, workerAccess::brokerFor));
        sharedWorkers.offerTo(interfaces);
        scripts = new PrivilegedHost(
                environment,
                options.extensions(),
                options.systemModules()
                        .map(modules -> new ActorRouter(
                                environment, launcherFor(tracer, launcher, true), modules, options.folder())));
        scripts.router().ifPresent(frames::observe);
        NetworkAccess networkAccess = new NetworkAccess(network, workers, sharedWorkers, chance, scripts);
        permissions.offerTo(interfaces, networkAccess, options.network()::blocksThirdPartyCookiesIn);
        FrameFactory factory = new FrameFactory(
                environment,
                frames,
                networkAccess,
                model.rules(),
                options.window().viewport());
        BeforeUnload beforeUnload = new BeforeUnload(environment);
        loads = new LoadTracker(tracer);
        tabs = new Tabs(environment, frames, factory, swapper, assigner, beforeUnload);

        NavigationLog log = new NavigationLog(tracer);
        SiteReports reports = new SiteReports(network);
        WindowAccessWatch accesses = new WindowAccessWatch(environment, reports);
        NavigationScreening screening =
                new NavigationScreening(new Throttles(options.unsafeHosts()), reports, rates, tracer);
        NavigationLoaders loaders = new NavigationLoaders(
                sequence,
                tracer,
                network,
                List.of(new SignedExchanges(environment, network, frames), workers),
                storage.blobs(),
                builtIn);
        VisibleHistory visible = new VisibleHistory(environment.random());
        HistoryRecorder recorder = new HistoryRecorder(tracer, frames, visible);
        Committer committer =
                new Committer(sequence, frames, swapper, networkAccess, cache, recorder, visible, options.gate());
        NavigationRequest.Factory navigations = (params, slot) -> {
            NavigationEvents events = log.open(params.frame());
            HostPicker picker = new HostPicker(frames, assigner, params, events);
            PendingDocument document =
                    new PendingDocument(params, events, picker, reports, accesses, environment::nonce);
            return new NavigationRequest(
                    params, events, slot, options.gate(), screening, loaders, document, committer, sequence.clock());
        };
        SameDocumentNavigator sameDocument = new SameDocumentNavigator(sequence, frames, recorder, log);
        navigator = new Navigator(environment, beforeUnload, navigations, sameDocument, loads, tabs::close);
        history = new HistoryTraversal(tracer, navigator, sameDocument, visible);

        identity = IdentityAccess.of(
                environment,
                network,
                new ProviderWindows(sequence, frames, tabs, navigator),
                options.profile().identity(),
                options.network().blockThirdPartyCookies());
        identity.offerTo(interfaces, frames);
        session = new SessionRestore(
                frames,
                tabs,
                history,
                network,
                localStorage,
                databases,
                caches,
                workers,
                permissions.store(),
                push.service(),
                identity.store());
        dialogs = new Dialogs(tracer, beforeUnload);
        frames.observe(dialogs);
        addressBar = new AddressBar(tracer, options.searchTemplate());

        PageRequests requests = new PageRequests(frames, storage.blobs());
        FrameLimits limits = new FrameLimits(tracer, rates);
        ChildFrames children = new ChildFrames(environment, factory, swapper, history);
        Popups popups = new Popups(environment, frames, tabs, navigator, storage, options.allowPopups());
        downloaded = loaders.downloads();
        Downloads downloads = new Downloads(tracer, loaders);
        DocumentBinder binder = new DocumentBinder(
                host -> new FrameConnection.Hosts(
                        new FrameTreeCalls(host, limits, children, requests, popups),
                        new LocalFrameCalls(host, environment, frames, loads, cache, dialogs),
                        new NavigationCalls(host, requests, navigator, sameDocument, history, downloads),
                        new RemoteFrameCalls(host, tracer, frames, requests, navigator, tabs)),
                interfaces);
        List.<FrameObserver>of(binder, accesses, navigator, sameDocument, loads, cache, storage, workers, sharedWorkers)
                .forEach(frames::observe);
        frames.observe(new HeaderAudit(tracer));

        privateSession = new PrivateSession(environment, frames);
        frames.observe(privateSession);
        privateSession.onEnd(ended -> {
            workers.clear(key -> key.context().equals(ended));
            storage.forget(key -> key.context().equals(ended));
            permissions.store().forget(ended);
            permissions.notifications().forget(ended);
            network.forget(ended);
        });

        CrashHandler crashes = new CrashHandler(environment, frames, swapper, cache, network);
        renderers.onCrash(crashes::didCrash);
        renderers.onHang(crashes::didHang);
        network.onCookieChange(change -> cache.didChangeCookie(change.cookie()));
        network.onClearStorage(storage::clear);
        network.onClearStorage(key -> workers.clear(key::equals));
        network.onBadMessage((process, deed) ->
                renderers.named(process).ifPresent(liar -> liar.killFor(BadMessage.RPH_MOJO_PROCESS_ERROR, deed)));

        networkAccess.start(services.register("N", "network", NetworkServiceIpc.TYPE), frames);
        renderers.warmUpSpares();
        workers.restore(options.profile().serviceWorkers());
        push.restore(options.profile().push());

        window = new BrowserWindow(
                environment, frames, services.register("G", "gpu", GpuServiceIpc.TYPE), options.window());
        window.offerTo(interfaces);
        frames.observe(window);
        MediaAccess media = new MediaAccess(environment, services, window::gpu, options.media());
        media.offerTo(interfaces);
        network.onClearStorage(media::clear);
        privateSession.onEnd(ended -> media.forget(key -> key.context().equals(ended)));
        userInput = new UserInput(environment, frames, window);
    }

    public PermissionAccess permissions() {
        return permissions;
    }

    public PrivateSession privateSession() {
        return privateSession;
    }

    public PrivilegedHost scripts() {
        return scripts;
    }

    public PushAccess push() {
        return push;
    }

    public IdentityAccess identity() {
        return identity;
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

    public BrowserWindow window() {
        return window;
    }

    public UserInput userInput() {
        return userInput;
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

    public DownloadShelf downloads() {
        return downloaded;
    }

    public StorageAccess storage() {
        return storage;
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

package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.builtin.AboutPagesIpc;
import dev.cutaway.internal.protocol.builtin.AddonManagerIpc;
import dev.cutaway.internal.protocol.builtin.ExtensionTabsIpc;
import dev.cutaway.internal.protocol.builtin.LocalFilesIpc;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.builtin.ProcessInternalsIpc;
import dev.cutaway.internal.protocol.frame.Attack;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.protocol.navigation.EntryIdentity;
import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationHost;
import dev.cutaway.internal.protocol.navigation.NavigationHostIpc;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.NetworkServiceIpc;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.protocol.network.RestrictedCookieManagerIpc;
import dev.cutaway.internal.protocol.storage.DomStorage;
import dev.cutaway.internal.protocol.storage.DomStorageIpc;
import dev.cutaway.internal.protocol.storage.StorageArea;
import dev.cutaway.internal.protocol.storage.StorageAreaIpc;
import dev.cutaway.internal.protocol.storage.StorageAreaObserver;
import dev.cutaway.internal.protocol.storage.StorageAreaObserverIpc;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.StorageType;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.loader.LoaderRoutes;
import dev.cutaway.internal.renderer.core.scope.BrowserInterfaces;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.internal.bindings.Handles;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Uses one document's own endpoints as an attacker would, past all of the renderer's checks.
 *
 * @see <a href="https://chromium.googlesource.com/chromium/src/+/main/docs/security/compromised-renderers.md">Compromised renderers</a>
 */
record Attacker(Window window, Url victim) {
    /** The future lists what was read, by name and never by value. */
    CompletableFuture<List<String>> carryOut(Attack attack) {
        return switch (attack) {
            case READ_COOKIES -> readCookies();
            case READ_STORAGE -> readStorage();
            case READ_MEMORY -> CompletableFuture.completedFuture(readMemory());
            case COMMIT_URL -> send(this::commitUrl);
            case COMMIT_ORIGIN -> send(this::commitOrigin);
            case FAKE_MESSAGE_SOURCE -> send(this::fakeMessageSource);
            case FAKE_INITIATOR -> send(() -> navigate(victim, victim.origin(), HistoryHandling.PUSH));
            case BIND_INTERFACE -> send(() -> window.browser().connect(NetworkServiceIpc.TYPE));
            case BIND_PRIVILEGED -> bindPrivileged();
            case FAKE_ACTOR -> send(() -> window.frame().group().hooks().forgeActorMessage(window));
            case MALFORMED_MESSAGE -> send(this::sendMalformedMessage);
        };
    }

    private static CompletableFuture<List<String>> send(Runnable forgery) {
        forgery.run();
        return CompletableFuture.completedFuture(List.of());
    }

    /** Uses the interface that the victim has. Against a web page, which has none, it tries the mightiest. */
    private CompletableFuture<List<String>> bindPrivileged() {
        BrowserInterfaces browser = window.browser();
        CompletableFuture<?> answer = switch (Privilege.inFirefox(victim.origin())
                .orElse(Privilege.INTERNALS)) {
            case FILES ->
                browser.connect(LocalFilesIpc.TYPE)
                        .get()
                        .load(ResourceRequest.to(victim, Destination.SCRIPT).build());
            case EXTENSION -> browser.connect(ExtensionTabsIpc.TYPE).get().query();
            case INTERNALS -> browser.connect(ProcessInternalsIpc.TYPE).get().list();
            case ABOUT_PAGES -> browser.connect(AboutPagesIpc.TYPE).get().state();
            case ADDONS -> browser.connect(AddonManagerIpc.TYPE).get().installed();
        };
        return answer.handle((reply, refusal) -> List.of());
    }

    private void commitUrl() {
        window.renderFrame()
                .navigation()
                .didCommitSameDocumentNavigation(
                        victim, HistoryHandling.REPLACE, Optional.empty(), EntryIdentity.fresh(window.random()));
    }

    /** An origin is claimed only in the answer to a commit, so the frame first loads its page again. */
    private void commitOrigin() {
        CommitForgery.plant(window.frame(), victim.origin());
        navigate(window.url().withoutFragment(), window.origin(), HistoryHandling.REPLACE);
    }

    private void navigate(Url url, Origin initiator, HistoryHandling history) {
        window.renderFrame()
                .navigation()
                .beginNavigation(new NavigationIntent(
                        url,
                        NavigationIntent.Trigger.SCRIPT,
                        history,
                        window.frame().id(),
                        initiator,
                        Optional.empty(),
                        ReferrerPolicy.NO_REFERRER,
                        false,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty()));
    }

    private void fakeMessageSource() {
        Frame self = window.frame();
        Frame target = self.parent()
                .or(self::opener)
                .or(() -> self.children().stream().findFirst())
                .orElse(self);
        TransferableMessage message = StructuredClone.serialize(window.realm(), new JsString("forged"), List.of());
        window.renderFrame().remote().routeMessageEvent(target.id(), victim.origin(), Optional.empty(), message);
    }

    /** Writes another interface's message into the pipe for storage. */
    private void sendMalformedMessage() {
        Pipe<DomStorage> pipe = Pipe.create(DomStorageIpc.TYPE);
        window.browser().bind(pipe.receiver());
        Remote<NavigationHost> impostor = Handles.take(pipe.remote())
                .<PendingRemote<NavigationHost>>as(PendingRemote.class, NavigationHostIpc.TYPE)
                .bind(window.sequence());
        impostor.get().stopNavigation();
        impostor.close();
    }

    private CompletableFuture<List<String>> readCookies() {
        Pipe<RestrictedCookieManager> pipe = Pipe.create(RestrictedCookieManagerIpc.TYPE);
        LoaderRoutes.of(window).factory().bindCookieManager(pipe.receiver());
        Remote<RestrictedCookieManager> manager = pipe.remote().bind(window.sequence());
        window.onDetach(manager::close);
        return manager.get()
                .getAllForUrl(victim)
                .thenApply(cookies -> cookies.stream().map(Cookie::name).toList());
    }

    private CompletableFuture<List<String>> readStorage() {
        Pipe<StorageArea> pipe = Pipe.create(StorageAreaIpc.TYPE);
        window.browser()
                .connect(DomStorageIpc.TYPE)
                .get()
                .open(
                        StorageType.LOCAL,
                        StorageKey.of(
                                victim.origin(),
                                List.of(),
                                window.browser().storageKey().context()),
                        pipe.receiver());
        Remote<StorageArea> area = pipe.remote().bind(window.sequence());
        window.onDetach(area::close);
        Pipe<StorageAreaObserver> unheard = Pipe.create(StorageAreaObserverIpc.TYPE);
        unheard.receiver().close();
        // A refusal closes the pipe, and leaves nothing to list.
        return area.get()
                .getAll(unheard.remote())
                .handle((items, refusal) -> refusal == null ? items.keys() : List.of());
    }

    private List<String> readMemory() {
        return window.agent().responses().bytesBySite().entrySet().stream()
                .map(site -> site.getKey() + " (" + site.getValue() + " bytes)")
                .toList();
    }
}

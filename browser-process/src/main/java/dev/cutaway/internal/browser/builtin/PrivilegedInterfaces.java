package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.browser.extensions.Extension;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.history.NavigationEntry;
import dev.cutaway.internal.browser.process.BadMessage;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.protocol.builtin.AboutPages;
import dev.cutaway.internal.protocol.builtin.AboutPagesIpc;
import dev.cutaway.internal.protocol.builtin.AddonManagerIpc;
import dev.cutaway.internal.protocol.builtin.ExtensionFilesIpc;
import dev.cutaway.internal.protocol.builtin.ExtensionTabs;
import dev.cutaway.internal.protocol.builtin.ExtensionTabsIpc;
import dev.cutaway.internal.protocol.builtin.LocalFilesIpc;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.builtin.ProcessInternalsIpc;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.BinderRegistry;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.wire.InterfaceType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Binds each privileged interface for the processes of its type, and kills any other that asks. */
public record PrivilegedInterfaces(
        Sequence sequence, FrameRegistry frames, BuiltInContent content, ProcessList processes) {
    private static final int TOP_SITES = 8;

    public void offerTo(BinderRegistry<RenderFrameHost> interfaces) {
        offerFiles(interfaces, host -> new Client(host.origin(), host.userContext(), host.process()));
        offer(interfaces, ProcessInternalsIpc.TYPE, Privilege.INTERNALS, processes::seenFrom);
        offer(
                interfaces,
                ExtensionTabsIpc.TYPE,
                Privilege.EXTENSION,
                host -> () -> CompletableFuture.completedFuture(tabs()));
        offer(
                interfaces,
                AboutPagesIpc.TYPE,
                Privilege.ABOUT_PAGES,
                host -> () -> CompletableFuture.completedFuture(stateFor(host)));
        offer(
                interfaces,
                AddonManagerIpc.TYPE,
                Privilege.ADDONS,
                host -> () -> CompletableFuture.completedFuture(
                        content.extensions().stream().map(Extension::id).toList()));
    }

    public <C> BinderRegistry<C> offerToWorker(
            BinderRegistry<C> interfaces, StorageKey key, RenderProcessHost process) {
        offerFiles(interfaces, unused -> new Client(key.origin(), key.context(), process));
        return interfaces;
    }

    private record Client(Origin origin, UserContext context, RenderProcessHost process) {}

    private <C> void offerFiles(BinderRegistry<C> interfaces, Function<C, Client> clientOf) {
        interfaces
                .allow(ExtensionFilesIpc.TYPE, (asker, receiver) -> {
                    Client client = clientOf.apply(asker);
                    receiver.bindSelfOwned(
                            sequence,
                            request -> load(client, request, request.url().isOfExtension()));
                })
                .allow(LocalFilesIpc.TYPE, (asker, receiver) -> {
                    Client client = clientOf.apply(asker);
                    if (admits(client.process(), client.origin(), Privilege.FILES, LocalFilesIpc.TYPE, receiver)) {
                        receiver.bindSelfOwned(
                                sequence,
                                request -> load(client, request, request.url().hasScheme("file")));
                    }
                });
    }

    /** The request's own account of its initiator counts for nothing. */
    private CompletableFuture<Optional<BufferedResponse>> load(
            Client client, ResourceRequest request, boolean hasRightScheme) {
        return CompletableFuture.completedFuture(
                hasRightScheme && !request.isNavigation()
                        ? content.load(request.url(), request.mode(), Optional.of(client.origin()), client.context())
                                .response()
                        : Optional.empty());
    }

    private <T> void offer(
            BinderRegistry<RenderFrameHost> interfaces,
            InterfaceType<T> type,
            Privilege needed,
            Function<RenderFrameHost, T> service) {
        interfaces.allow(type, (host, receiver) -> {
            if (admits(host.process(), host.origin(), needed, type, receiver)) {
                receiver.bindSelfOwned(sequence, service.apply(host));
            }
        });
    }

    private static boolean admits(
            RenderProcessHost process,
            Origin origin,
            Privilege needed,
            InterfaceType<?> type,
            PendingReceiver<?> receiver) {
        if (process.privilegeOf(origin).equals(Optional.of(needed))) {
            return true;
        }
        receiver.close();
        process.killFor(
                BadMessage.RPH_MOJO_PROCESS_ERROR,
                "asked for %s, which is only for %s".formatted(type.name(), needed.holders()));
        return false;
    }

    private Stream<FrameTree> publicTabs() {
        return frames.tabs().stream().filter(tab -> !tab.userContext().isPrivate());
    }

    private List<ExtensionTabs.Tab> tabs() {
        return publicTabs()
                .map(tab ->
                        new ExtensionTabs.Tab(tab.tab(), tab.root().current().url(), tab.isVisible()))
                .toList();
    }

    private AboutPages.State stateFor(RenderFrameHost page) {
        if (page.userContext().isPrivate()) {
            return new AboutPages.State(true, List.of());
        }
        Map<String, Long> visits = publicTabs()
                .flatMap(tab -> tab.history().entries().stream())
                .map(NavigationEntry::url)
                .filter(Url::isHttp)
                .collect(Collectors.groupingBy(url -> url.origin().toString(), TreeMap::new, Collectors.counting()));
        return new AboutPages.State(
                false,
                visits.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(TOP_SITES)
                        .map(Map.Entry::getKey)
                        .toList());
    }
}

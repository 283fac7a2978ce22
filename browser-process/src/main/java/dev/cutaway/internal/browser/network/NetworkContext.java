package dev.cutaway.internal.browser.network;

import dev.cutaway.internal.protocol.edits.Editor;
import dev.cutaway.internal.protocol.network.CodeHostCall;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.HostMapping;
import dev.cutaway.internal.protocol.network.NetworkConfig;
import dev.cutaway.internal.protocol.network.NetworkObserver;
import dev.cutaway.internal.protocol.network.NetworkObserverIpc;
import dev.cutaway.internal.protocol.network.NetworkService;
import dev.cutaway.internal.protocol.network.PushServerSocket;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.TrustedURLLoaderFactory;
import dev.cutaway.internal.protocol.network.TrustedURLLoaderFactoryIpc;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.network.URLLoaderFactoryIpc;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.trace.Edit;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Starts the browser's own requests, hands out loader factories, and keeps a copy of the cookies for a restart. */
public final class NetworkContext {
    /** See {@link NetworkObserver#onExchangePrefetched}. */
    public interface ExchangeKeeper {
        CompletableFuture<Boolean> keep(FetchClient client, Url asked, ResponseHead head, DataPipe body);
    }

    private record Connection(Remote<NetworkService> service, Remote<TrustedURLLoaderFactory> factory) {}

    private final Sequence sequence;
    private final List<Cookie> cookies;
    private final List<Integer> answersGiven = new ArrayList<>();
    private final List<Consumer<CookieChange>> cookieListeners = new ArrayList<>();
    private final List<BiConsumer<String, String>> badMessageListeners = new ArrayList<>();
    private final List<Consumer<StorageKey>> storageCleaners = new ArrayList<>();
    private final Map<Origin, Function<CodeHostCall, CodeHostCall.Answer>> codeHosts = new HashMap<>();
    private BiConsumer<StorageKey, Boolean> loginListener = (provider, loggedIn) -> {};
    private BiConsumer<PendingReceiver<PushServerSocket>, PendingRemote<PushServerSocket>> pushServer =
            (incoming, outgoing) -> outgoing.close();
    private NetworkConfig config;
    private @Nullable ExchangeKeeper exchanges;
    private @Nullable Connection connection;

    /** @param cookies those of a restored profile */
    public NetworkContext(Sequence sequence, NetworkConfig config, List<Cookie> cookies) {
        this.sequence = sequence;
        this.config = config;
        this.cookies = new ArrayList<>(cookies);
    }

    /** Sets up a network service that has just been launched. After a restart, every document needs a new factory. */
    public void connect(Remote<NetworkService> service) {
        Pipe<NetworkObserver> observer = Pipe.create(NetworkObserverIpc.TYPE);
        Pipe<TrustedURLLoaderFactory> factory = Pipe.create(TrustedURLLoaderFactoryIpc.TYPE);
        observer.receiver().bind(sequence, new Observer());
        service.get().initialize(config, cookies(), List.copyOf(answersGiven), observer.remote(), factory.receiver());
        connection = new Connection(service, factory.remote().bind(sequence));
    }

    /** Hosts outlive the network service, so its successor gets them too. */
    public void addHost(HostMapping host) {
        config = config.withHost(host);
        connection().service.get().addHost(host);
    }

    public void addHost(Origin origin, Function<CodeHostCall, CodeHostCall.Answer> code) {
        codeHosts.put(origin, code);
        addHost(new HostMapping.Code(origin));
    }

    /**
     * @param context that of the document or worker that the request is for, whose cookies and cache it uses
     * @param ancestors the origins above the frame that the request is for, its parent first
     */
    public RunningRequest startRequest(
            UserContext context, ResourceRequest request, List<Origin> ancestors, URLLoaderClient client) {
        return startRequest(context, request, ancestors, EmbedderPolicy.UNSAFE_NONE, client);
    }

    /** @param policy of the worker that will run the answer */
    public RunningRequest startRequest(
            UserContext context,
            ResourceRequest request,
            List<Origin> ancestors,
            EmbedderPolicy policy,
            URLLoaderClient client) {
        return RunningRequest.start(
                sequence,
                client,
                (loader, remote) -> connection()
                        .factory
                        .get()
                        .createLoaderAndStart(context, request, ancestors, policy, loader, remote));
    }

    /** For a request whose answer goes to another process. */
    public TrustedURLLoaderFactory trustedFactory() {
        return connection().factory.get();
    }

    public PendingRemote<URLLoaderFactory> createLoaderFactory(FetchClient client) {
        Pipe<URLLoaderFactory> pipe = Pipe.create(URLLoaderFactoryIpc.TYPE);
        connection().service.get().createLoaderFactory(client, pipe.receiver());
        return pipe.remote();
    }

    public void queueReport(UserContext context, Report report) {
        connection().service.get().queueReport(context, report);
    }

    /** For a private session that has ended. */
    public void forget(UserContext context) {
        cookies.removeIf(cookie -> cookie.context().equals(context));
        connection().service.get().dropContext(context);
    }

    /** What a fix that is being tried changes in the elements of a document from this URL. */
    public List<Edit.OfAttribute> editsIn(Url document) {
        return config.edits().stream()
                .filter(edit -> edit instanceof Edit.OfAttribute && Editor.matches(edit.url(), document))
                .map(Edit.OfAttribute.class::cast)
                .toList();
    }

    /** The cookies of every user context, in order of creation. */
    public List<Cookie> cookies() {
        return List.copyOf(cookies);
    }

    /** The reply is false if a rule forbids this {@code Set-Cookie} line. */
    public CompletableFuture<Boolean> setCookie(Url url, String line) {
        return connection().service.get().setCookie(url, line.getBytes(StandardCharsets.UTF_8));
    }

    public CompletableFuture<Optional<String>> findFlawOfExchangeCertificate(byte[] chain, String host) {
        return connection().service.get().findFlawOfExchangeCertificate(chain, host);
    }

    public void onExchangePrefetched(ExchangeKeeper keeper) {
        exchanges = keeper;
    }

    public void deleteCookie(Cookie cookie) {
        connection().service.get().deleteCookie(cookie);
    }

    public void onCookieChange(Consumer<CookieChange> listener) {
        cookieListeners.add(listener);
    }

    /** The listener gets a renderer's name, and what it did as a phrase such as "asked for the cookies of…". */
    public void onBadMessage(BiConsumer<String, String> listener) {
        badMessageListeners.add(listener);
    }

    /** The listener deletes what it keeps under a key whose site has sent {@code Clear-Site-Data}. */
    public void onClearStorage(Consumer<StorageKey> listener) {
        storageCleaners.add(listener);
    }

    public void onLoginStatus(BiConsumer<StorageKey, Boolean> listener) {
        loginListener = listener;
    }

    /** Says who answers the requests and the sockets that the network service sends to the push server. */
    public void playPushServer(
            Function<CodeHostCall, CodeHostCall.Answer> requests,
            BiConsumer<PendingReceiver<PushServerSocket>, PendingRemote<PushServerSocket>> sockets) {
        codeHosts.put(Origin.tuple("https", PushServerSocket.HOST, 443), requests);
        pushServer = sockets;
    }

    private Connection connection() {
        return Objects.requireNonNull(connection, "the network service has not been launched");
    }

    private final class Observer implements NetworkObserver {
        @Override
        public void onAnswerGiven(int answer) {
            answersGiven.add(answer);
        }

        @Override
        public CompletableFuture<Boolean> onExchangePrefetched(
                FetchClient client, Url asked, ResponseHead head, DataPipe body) {
            return Objects.requireNonNull(exchanges).keep(client, asked, head, body);
        }

        @Override
        public CompletableFuture<CodeHostCall.Answer> askHost(CodeHostCall call) {
            return CompletableFuture.completedFuture(
                    Objects.requireNonNull(codeHosts.get(call.url().origin())).apply(call));
        }

        @Override
        public void connectToPushServer(
                PendingReceiver<PushServerSocket> toServer, PendingRemote<PushServerSocket> toClient) {
            pushServer.accept(toServer, toClient);
        }

        @Override
        public void onLoginStatus(StorageKey provider, boolean loggedIn) {
            loginListener.accept(provider, loggedIn);
        }

        @Override
        public void onCookieChanged(CookieChange change) {
            Cookie changed = change.cookie();
            Predicate<Cookie> renewed = old -> !change.removed()
                    && old.sharesSlotWith(changed)
                    && old.value().equals(changed.value());
            if (cookies.stream().anyMatch(renewed)) {
                cookies.replaceAll(old -> renewed.test(old) ? changed : old);
            } else {
                cookies.removeIf(changed::sharesSlotWith);
                if (!change.removed()) {
                    cookies.add(changed);
                }
            }
            cookieListeners.forEach(listener -> listener.accept(change));
        }

        @Override
        public CompletableFuture<Void> clearStorage(StorageKey key) {
            storageCleaners.forEach(cleaner -> cleaner.accept(key));
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void onBadMessage(String process, String why) {
            badMessageListeners.forEach(listener -> listener.accept(process, why));
        }
    }
}

package dev.cutaway.internal.network.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.CodeHostCall;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.network.CookieChange;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.NetworkConfig;
import dev.cutaway.internal.protocol.network.NetworkObserver;
import dev.cutaway.internal.protocol.network.NetworkObserverIpc;
import dev.cutaway.internal.protocol.network.NetworkService;
import dev.cutaway.internal.protocol.network.NetworkServiceIpc;
import dev.cutaway.internal.protocol.network.PushServerSocket;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.protocol.network.RestrictedCookieManagerIpc;
import dev.cutaway.internal.protocol.network.ScriptedResponse;
import dev.cutaway.internal.protocol.network.SocketMessage;
import dev.cutaway.internal.protocol.network.TrustedURLLoaderFactory;
import dev.cutaway.internal.protocol.network.TrustedURLLoaderFactoryIpc;
import dev.cutaway.internal.protocol.network.URLLoaderFactory;
import dev.cutaway.internal.protocol.network.URLLoaderFactoryIpc;
import dev.cutaway.internal.protocol.network.WebSocket;
import dev.cutaway.internal.protocol.network.WebSocketClient;
import dev.cutaway.internal.protocol.network.WebSocketClientIpc;
import dev.cutaway.internal.protocol.network.WebSocketIpc;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.simulation.ChildProgram;
import dev.cutaway.internal.simulation.Simulation;
import dev.cutaway.internal.trace.TraceEvent;
import dev.cutaway.internal.web.http.AnswerRule;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Sequence;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The network service believes the browser about a factory's owner, and nothing that the owner says. */
class LyingRendererTest {
    private static final Origin PAGE = Origin.of("https://a.test");
    private static final Url SECRET = Url.of("https://bank.test/balance");

    private final Simulation simulation = Simulation.builder()
            .program("network", ChildProgram.of(NetworkMain.class))
            .start();
    private final Sequence sequence = simulation.browser().mainSequence();
    private final List<String> accusations = new ArrayList<>();
    private final URLLoaderFactory factory = simulation.call(this::factoryOfThePage);

    @AfterEach
    void stop() {
        simulation.close();
    }

    @Test
    void anHonestRequestForAnotherSitesDataIsSentButItsBytesStayOut() {
        assertThat(load(request())).isEmpty();

        assertThat(accusations).isEmpty();
        assertThat(simulation.drainTrace())
                .map(TraceEvent::name)
                .contains("Request", "ResourceBlocked")
                .doesNotContain("BodyDelivered");
    }

    @Test
    void aForgedRequestIsNeverSentAndItsSenderIsReported() {
        Stream.of(
                        request().initiator(Optional.of(SECRET.origin())),
                        request().initiator(Optional.empty()),
                        request().mode(RequestMode.NAVIGATE),
                        request().header("Origin", "https://bank.test"),
                        request().header("Accept", "*/*\r\nCookie: stolen=1"),
                        request().destination(Destination.WEBIDENTITY),
                        request().method("DELETE"))
                .forEach(forged -> assertThat(load(forged)).isEmpty());

        assertThat(accusations).hasSize(7).allMatch(text -> text.startsWith("R1 asked for https://bank.test/balance"));
        assertThat(simulation.drainTrace()).map(TraceEvent::name).doesNotContain("Request");
    }

    @Test
    void anotherOriginsCookiesAreNotHandedOver() {
        CompletableFuture<List<Cookie>> reply = simulation.call(() -> {
            Pipe<RestrictedCookieManager> pipe = Pipe.create(RestrictedCookieManagerIpc.TYPE);
            factory.bindCookieManager(pipe.receiver());
            return pipe.remote().bind(sequence).get().getAllForUrl(SECRET);
        });
        simulation.runUntilIdle();

        assertThat(reply).isCompletedWithValue(List.of());
        assertThat(accusations)
                .containsExactly(
                        "R1 asked for the cookies of https://bank.test/balance through an endpoint that is bound to https://a.test");
    }

    @Test
    void aSocketCannotCarryForgedHeadersOrSpeakOutOfTurn() {
        Url socket = Url.of("wss://bank.test/feed");
        simulation.run(() -> {
            openSocket(socket, "chat\r\nOrigin: https://bank.test");
            openSocket(SECRET, "chat");
        });
        assertThat(simulation.drainTrace()).map(TraceEvent::name).doesNotContain("Request");
        simulation.run(() -> openSocket(socket, "chat").sendMessage(new SocketMessage(true, new byte[1])));

        assertThat(accusations).hasSize(3).allMatch(text -> text.startsWith("R1 "));
    }

    @Test
    void aReportInAnotherOriginsNameIsDroppedAloud() {
        simulation.run(() ->
                factory.queueReport(new Report("crash", Url.of("https://a.test/"), Optional.of("default"), Map.of())));
        simulation.runUntilIdle();
        assertThat(simulation.drainTrace()).map(TraceEvent::name).doesNotContain("ReportDropped");

        simulation.run(() -> factory.queueReport(new Report("crash", SECRET, Optional.of("default"), Map.of())));
        simulation.runUntilIdle();

        assertThat(simulation.drainTrace())
                .map(TraceEvent::name)
                .contains("ReportDropped")
                .doesNotContain("Request");
    }

    private WebSocket openSocket(Url url, String protocol) {
        Pipe<WebSocket> socket = Pipe.create(WebSocketIpc.TYPE);
        Pipe<WebSocketClient> client = Pipe.create(WebSocketClientIpc.TYPE);
        factory.createWebSocket(url, List.of(protocol), socket.receiver(), client.remote());
        client.receiver().close();
        return socket.remote().bind(sequence).get();
    }

    private static ResourceRequest.Builder request() {
        return ResourceRequest.to(SECRET, Destination.SCRIPT).initiator(Optional.of(PAGE));
    }

    private Optional<BufferedResponse> load(ResourceRequest.Builder request) {
        CompletableFuture<Optional<BufferedResponse>> reply =
                simulation.call(() -> factory.loadAndWait(request.build()));
        simulation.runFor(Duration.ofSeconds(1));
        assertThat(reply).isCompleted();
        return reply.join();
    }

    private URLLoaderFactory factoryOfThePage() {
        NetworkService service = simulation
                .launcher()
                .launch("N", "network", NetworkServiceIpc.TYPE)
                .remote()
                .get();
        Pipe<NetworkObserver> observer = Pipe.create(NetworkObserverIpc.TYPE);
        observer.receiver().bind(sequence, new NetworkObserver() {
            @Override
            public CompletableFuture<Boolean> onExchangePrefetched(
                    FetchClient client, Url asked, ResponseHead head, DataPipe body) {
                throw new AssertionError("nothing is prefetched");
            }

            @Override
            public void onAnswerGiven(int answer) {}

            @Override
            public CompletableFuture<CodeHostCall.Answer> askHost(CodeHostCall call) {
                throw new AssertionError("no host here is code");
            }

            @Override
            public void connectToPushServer(
                    PendingReceiver<PushServerSocket> toServer, PendingRemote<PushServerSocket> toClient) {
                throw new AssertionError("nobody here has subscribed");
            }

            @Override
            public void onLoginStatus(StorageKey provider, boolean loggedIn) {}

            @Override
            public void onCookieChanged(CookieChange change) {}

            @Override
            public CompletableFuture<Void> clearStorage(StorageKey key) {
                throw new AssertionError("no response here has Clear-Site-Data");
            }

            @Override
            public void onBadMessage(String process, String why) {
                accusations.add(process + " " + why);
            }
        });
        Pipe<TrustedURLLoaderFactory> trusted = Pipe.create(TrustedURLLoaderFactoryIpc.TYPE);
        trusted.remote().close();
        ScriptedResponse balance = new ScriptedResponse(
                AnswerRule.always(SECRET),
                200,
                Headers.of("Content-Type", "application/json"),
                new ScriptedResponse.Inline("{\"euros\": 9}".getBytes(UTF_8)),
                Duration.ZERO);
        Cookie session = new Cookie(
                "id",
                "1",
                "bank.test",
                true,
                "/",
                Optional.empty(),
                true,
                false,
                Cookie.SameSite.NONE,
                Optional.empty(),
                0,
                UserContext.ORDINARY);
        service.initialize(
                NetworkConfig.scripted(List.of(balance)),
                List.of(session),
                List.of(),
                observer.remote(),
                trusted.receiver());
        Pipe<URLLoaderFactory> pipe = Pipe.create(URLLoaderFactoryIpc.TYPE);
        service.createLoaderFactory(
                new FetchClient("R1", PAGE, List.of(), EmbedderPolicy.UNSAFE_NONE, UserContext.ORDINARY),
                pipe.receiver());
        return pipe.remote().bind(sequence).get();
    }
}

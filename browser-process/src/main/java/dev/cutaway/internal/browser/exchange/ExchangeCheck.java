package dev.cutaway.internal.browser.exchange;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.exchange.CertificateChain;
import dev.cutaway.internal.web.exchange.ExchangeException;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.DataUrl;
import dev.cutaway.internal.web.mime.MimeSniffer;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.DisconnectReason;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Sequence;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads one exchange, fetches its certificate and judges both, in the order of Chromium's {@code SignedExchangeHandler}. */
final class ExchangeCheck implements URLLoaderClient {
    /** The browser process holds an exchange whole. */
    private static final int MAX_BYTES = 16 << 20;

    private static final int MAX_CHAIN_BYTES = 1_000_000;

    private final Environment environment;
    private final NetworkContext network;
    private final UserContext context;
    private final List<Origin> ancestors;
    private final SignedExchange exchange;
    private final Consumer<Verdict> done;
    private @Nullable RunningRequest chainRequest;

    private ExchangeCheck(
            Environment environment,
            NetworkContext network,
            UserContext context,
            List<Origin> ancestors,
            SignedExchange exchange,
            Consumer<Verdict> done) {
        this.environment = environment;
        this.network = network;
        this.context = context;
        this.ancestors = ancestors;
        this.exchange = exchange;
        this.done = done;
    }

    static void start(
            Environment environment,
            NetworkContext network,
            UserContext context,
            List<Origin> ancestors,
            ResponseHead outer,
            DataPipe body,
            Consumer<Verdict> done) {
        Sequence sequence = environment.sequence();
        sequence.whenDone(
                body.readAll(sequence, MAX_BYTES),
                bytes -> {
                    try {
                        requireServedWell(outer);
                        new ExchangeCheck(environment, network, context, ancestors, SignedExchange.parse(bytes), done)
                                .fetchChain();
                    } catch (ExchangeException e) {
                        done.accept(new Verdict.Flawed(e.flaw(), SignedExchange.fallbackUrl(bytes)));
                    }
                },
                failure -> {
                    boolean tooBig = failure instanceof DisconnectedException broken
                            && broken.reason().kind() == DisconnectReason.Kind.OVERFLOW;
                    if (tooBig) {
                        environment
                                .tracer()
                                .warning(
                                        "limit",
                                        "%s is a signed exchange of more than %d MB"
                                                .formatted(outer.url(), MAX_BYTES >> 20));
                    }
                    done.accept(new Verdict.Lost(tooBig ? NetError.ERR_FILE_TOO_BIG : NetError.ERR_FAILED));
                });
    }

    private static void requireServedWell(ResponseHead outer) throws ExchangeException {
        if (!outer.url().isPotentiallyTrustworthy()) {
            throw new ExchangeException("it was not served over HTTPS");
        }
        if (!outer.headers().forbidsSniffing()) {
            throw new ExchangeException("it was served without X-Content-Type-Options: nosniff");
        }
        if (!"b3".equals(outer.mimeType().parameters().get("v"))) {
            throw new ExchangeException("its Content-Type does not say v=b3");
        }
    }

    private void fetchChain() {
        Url url = exchange.signature().certificateUrl();
        if (url.isHttp()) {
            // It tells the server nothing of the user.
            ResourceRequest request = ResourceRequest.to(url, Destination.EMPTY)
                    .credentials(CredentialsMode.OMIT)
                    .header("Accept", CertificateChain.MEDIA_TYPE)
                    .build();
            chainRequest = network.startRequest(context, request, ancestors, this);
        } else {
            DataUrl.decode(url)
                    .filter(data -> data.mimeType().is(CertificateChain.MEDIA_TYPE))
                    .ifPresentOrElse(
                            data -> judge(data.body()),
                            () -> refuse("its cert-url holds no " + CertificateChain.MEDIA_TYPE));
        }
    }

    @Override
    public void onReceiveRedirect(Redirect redirect) {
        requireNonNull(chainRequest).followRedirect();
    }

    @Override
    public void onReceiveResponse(ResponseHead head, DataPipe body) {
        if (head.status() == 200 && head.mimeType().is(CertificateChain.MEDIA_TYPE)) {
            environment
                    .sequence()
                    .whenDone(
                            body.readAll(environment.sequence(), MAX_CHAIN_BYTES),
                            this::judge,
                            failure -> onFailure(NetError.ERR_FAILED));
        } else {
            body.close();
            refuse("its cert-url answers %s, and not 200 %s".formatted(head, CertificateChain.MEDIA_TYPE));
        }
    }

    @Override
    public void onFailure(NetError error) {
        refuse("its certificate at %s failed to load, with %s"
                .formatted(exchange.signature().certificateUrl(), error));
    }

    private void judge(byte[] chain) {
        try {
            exchange.verify(
                    CertificateChain.parse(chain).signer(),
                    environment.sequence().clock().now());
        } catch (ExchangeException e) {
            refuse(e.flaw());
            return;
        }
        environment
                .sequence()
                .whenDone(
                        network.findFlawOfExchangeCertificate(
                                chain, exchange.url().host()),
                        flaw -> flaw.ifPresentOrElse(this::refuse, this::open),
                        lost -> refuse("the network service died before it had judged the certificate"));
    }

    private void open() {
        Headers headers = exchange.headers();
        if (headers.has("Variants-04") || headers.get("Link").orElse("").contains("allowed-alt-sxg")) {
            environment
                    .tracer()
                    .warning(
                            "not-simulated",
                            "the signed exchange of %s uses Variants or signed subresources".formatted(exchange.url()));
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            exchange.readBody(content);
            done.accept(new Verdict.Sound(
                    innerResponse(content.toByteArray()),
                    Instant.ofEpochSecond(exchange.signature().expires())));
        } catch (ExchangeException e) {
            done.accept(new Verdict.Corrupt(e.flaw(), innerResponse(content.toByteArray())));
        }
    }

    private BufferedResponse innerResponse(byte[] content) {
        Headers headers = exchange.headers();
        return new BufferedResponse(
                new ResponseHead(
                        exchange.url(),
                        true,
                        200,
                        "OK",
                        headers,
                        MimeSniffer.sniff(headers, content),
                        content.length,
                        ResponseType.BASIC,
                        ResponseHead.Source.NETWORK,
                        false),
                content);
    }

    private void refuse(String flaw) {
        done.accept(new Verdict.Flawed(flaw, Optional.of(exchange.url())));
    }
}

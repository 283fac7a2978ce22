package dev.cutaway.internal.browser.exchange;

import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.navigation.NavigationInterceptor;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.exchange.SignedExchange;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import java.util.Optional;
import java.util.function.Consumer;

/** Turns an exchange into a redirect to its publisher's URL, and answers that request itself if the exchange is sound. */
final class ExchangeInterceptor implements NavigationInterceptor {
    private final Environment environment;
    private final NetworkContext network;
    private final SignedExchanges exchanges;
    private final FrameTreeNode frame;
    private final UserContext context;
    private Optional<Consumer<Reply>> innerAnswer = Optional.empty();

    ExchangeInterceptor(
            Environment environment, NetworkContext network, SignedExchanges exchanges, FrameTreeNode frame) {
        this.environment = environment;
        this.network = network;
        this.exchanges = exchanges;
        this.frame = frame;
        this.context = frame.tree().userContext();
    }

    @Override
    public ResourceRequest prepareForNetwork(ResourceRequest request) {
        return SignedExchanges.isKnownIn(frame)
                ? request.toBuilder()
                        .header("Accept", request.destination().accept() + "," + SignedExchange.MEDIA_TYPE + ";q=0.7")
                        .build()
                : request;
    }

    @Override
    public boolean intercept(ResourceRequest request, Reply reply) {
        Optional<Consumer<Reply>> answer =
                innerAnswer.or(() -> exchanges.findPrefetched(request, context).map(inner -> later -> {
                    exchanges.decide(new ExchangeReason.Prefetched(
                            request.url(), inner.head().url()));
                    lead(later, request.url(), Headers.EMPTY, inner);
                }));
        innerAnswer = Optional.empty();
        answer.ifPresent(give -> environment.sequence().post(() -> {
            if (reply.isAwaited()) {
                give.accept(reply);
            }
        }));
        return answer.isPresent();
    }

    @Override
    public boolean interceptResponse(ResponseHead head, DataPipe body, Reply reply) {
        if (!SignedExchanges.isKnownIn(frame) || !head.isSignedExchange()) {
            return false;
        }
        ExchangeCheck.start(environment, network, context, frame.nextPartition(), head, body, verdict -> {
            if (reply.isAwaited()) {
                conclude(head, verdict, reply);
            }
        });
        return true;
    }

    @Override
    public void didEnd() {
        innerAnswer = Optional.empty();
    }

    private void conclude(ResponseHead outer, Verdict verdict, Reply reply) {
        if (verdict instanceof Verdict.Sound sound
                && !exchanges.isForOthers(sound.inner().head(), context)) {
            exchanges.decide(new ExchangeReason.Verified(
                    outer.url(), sound.inner().head().url(), sound.expires()));
            lead(reply, outer.url(), outer.headers(), sound.inner());
        } else if (verdict instanceof Verdict.Sound sound) {
            String flaw = "it has Vary: Cookie, and the user has cookies for it";
            fallBack(
                    outer,
                    new Verdict.Flawed(flaw, Optional.of(sound.inner().head().url())),
                    reply);
        } else if (verdict instanceof Verdict.Flawed flawed) {
            fallBack(outer, flawed, reply);
        } else if (verdict instanceof Verdict.Corrupt corrupt) {
            exchanges.decide(new ExchangeReason.Refused(
                    outer.url(), corrupt.flaw(), corrupt.inner().head().url() + " is cut short"));
            lead(reply, outer.url(), outer.headers(), corrupt.inner());
        } else if (verdict instanceof Verdict.Lost lost) {
            reply.fail(lost.error());
        }
    }

    private void fallBack(ResponseHead outer, Verdict.Flawed flawed, Reply reply) {
        Optional<Url> fallback = flawed.fallback();
        exchanges.decide(new ExchangeReason.Refused(
                outer.url(),
                flawed.flaw(),
                fallback.map("the browser asks %s itself"::formatted).orElse("the browser shows an error page")));
        fallback.ifPresentOrElse(
                url -> redirect(reply, outer.url(), outer.headers(), url),
                () -> reply.fail(NetError.ERR_INVALID_SIGNED_EXCHANGE));
    }

    private void lead(Reply reply, Url outer, Headers outerHeaders, BufferedResponse inner) {
        innerAnswer = Optional.of(later -> later.respond(inner.head(), inner.body()));
        redirect(reply, outer, outerHeaders, inner.head().url());
    }

    private static void redirect(Reply reply, Url from, Headers outerHeaders, Url to) {
        Headers headers = outerHeaders
                .filter(header -> header.name().equalsIgnoreCase("Referrer-Policy"))
                .with("Location", to.href());
        reply.respond(
                new ResponseHead(
                        from,
                        false,
                        303,
                        "See Other",
                        headers,
                        MimeType.HTML,
                        0,
                        ResponseType.BASIC,
                        ResponseHead.Source.NETWORK),
                new byte[0]);
    }
}

package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.PreflightPolicy;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.ResponseType;
import dev.cutaway.internal.protocol.plugin.PluginUrlLoader;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.Load;
import dev.cutaway.internal.renderer.core.loader.LoadResult;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.loader.ResponseBody;
import dev.cutaway.internal.renderer.core.loader.StreamingResource;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.fetch.Request;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Receiver;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One load of an instance, made as the page's script would make it. The body is read only as fast as the instance asks. */
final class PluginFetch implements PluginUrlLoader {
    private static final int LARGEST_PIECE = 64 << 10;

    private final Deque<Step> steps = new ArrayDeque<>();
    private final Receiver<PluginUrlLoader> receiver;
    private @Nullable CompletableFuture<Step> asked;
    private @Nullable Load load;
    private @Nullable ResponseBody body;
    private long received;
    private long total = -1;

    PluginFetch(GlobalScope scope, PendingReceiver<PluginUrlLoader> pending, Consumer<PluginFetch> closed) {
        receiver = pending.bind(scope.sequence(), this);
        receiver.onDisconnect(reason -> {
            close();
            closed.accept(this);
        });
    }

    void start(Document document, Request request) {
        Optional<Url> url = document.resolve(request.url());
        Optional<String> method = HeaderRules.normalizeMethod(request.method());
        List<Header> headers = request.headers().entrySet().stream()
                .map(entry -> new Header(entry.getKey(), entry.getValue()))
                .toList();
        Optional<Header> refused = headers.stream()
                .filter(header -> !header.isValid() || HeaderRules.isForbidden(header))
                .findFirst();
        int length = request.body().length;
        if (url.isEmpty()) {
            fail("that is no URL");
        } else if (method.isEmpty()) {
            fail("a page may not use that method");
        } else if (refused.isPresent()) {
            fail("a page may not set the header " + refused.get().name() + " to that");
        } else if (length > 0 && List.of("GET", "HEAD").contains(method.get())) {
            fail("a " + method.get() + " cannot have a body");
        } else {
            ResourceRequest.Builder sent = ResourceRequest.to(url.get(), Destination.EMPTY)
                    .crossOrigin(Optional.of(""))
                    .method(method.get())
                    .headers(new Headers(headers));
            if (length > 0) {
                sent.body(Optional.of(request.body())).preflight(PreflightPolicy.ALWAYS);
            }
            load = ResourceFetcher.of(document.scope())
                    .fetch(sent.build(), ElementHints.forStream("other"), this::didFetch);
            if (length > 0) {
                load.onUploadProgress(bytes -> offer(new Sent(bytes, length)));
            }
        }
    }

    void fail(String cause) {
        offer(new Failed(cause));
    }

    void close() {
        receiver.close();
        if (load != null) {
            load.cancel();
        }
        if (body != null) {
            body.close();
        }
    }

    @Override
    public CompletableFuture<Step> next() {
        if (!steps.isEmpty()) {
            return CompletableFuture.completedFuture(steps.remove());
        }
        CompletableFuture<Step> step = new CompletableFuture<>();
        asked = step;
        if (body != null) {
            body.resume();
        }
        return step;
    }

    private void didFetch(LoadResult result) {
        if (result instanceof Resource whole) {
            announce(whole.head());
            total = whole.bytes().length;
            didRead(whole.bytes());
            offer(new Complete());
        } else if (result instanceof StreamingResource open) {
            announce(open.head());
            body = open.body();
            body.read(this::didRead, () -> offer(new Complete()), broken -> fail("the body broke off"));
        } else {
            fail("there was no response that the page may read");
        }
    }

    private void announce(ResponseHead head) {
        Headers visible = head.type() == ResponseType.CORS
                ? HeaderRules.exposedByCors(head.headers(), head.credentialed())
                : head.headers();
        Map<String, String> headers = new TreeMap<>();
        visible.entries()
                .forEach(header ->
                        headers.merge(Ascii.lower(header.name()), header.value(), (one, other) -> one + ", " + other));
        // An encoded body's length is not that of the bytes that are handed over.
        total = visible.get("Content-Length")
                .filter(length -> length.matches("\\d{1,18}") && !head.headers().has("Content-Encoding"))
                .map(Long::valueOf)
                .orElse(-1L);
        offer(new Head(head.status(), head.url().withoutFragment().href(), headers));
    }

    private void didRead(byte[] bytes) {
        for (int at = 0; at < bytes.length; at += LARGEST_PIECE) {
            byte[] piece = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + LARGEST_PIECE));
            received += piece.length;
            offer(new Piece(piece, received, total));
        }
        if (body != null && !steps.isEmpty()) {
            body.pause();
        }
    }

    private void offer(Step step) {
        CompletableFuture<Step> waiting = asked;
        asked = null;
        if (waiting == null) {
            steps.add(step);
        } else {
            waiting.complete(step);
        }
    }
}

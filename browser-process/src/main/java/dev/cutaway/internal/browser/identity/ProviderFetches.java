package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Sequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The browser's own requests for one FedCM call. No service worker sees them, and no renderer their answers. */
final class ProviderFetches {
    /** As in Chromium. */
    private static final int MOST_BYTES = 1 << 20;

    /**
     * @param status 0 without a response
     * @param json present for any status, if the body is a JSON object and declared as one
     * @param flaw what makes it useless, as a clause
     */
    record Answer(int status, Optional<JsonFields> json, Optional<String> flaw) {
        static Answer failed(String flaw) {
            return new Answer(0, Optional.empty(), Optional.of(flaw));
        }

        static Answer of(ResponseHead head, byte[] body) {
            boolean declared =
                    MimeType.from(head.headers()).filter(MimeType::isJson).isPresent();
            Optional<JsonFields> json = declared ? JsonFields.parse(body) : Optional.empty();
            Optional<String> flaw = Optional.empty();
            if (!head.isOk()) {
                flaw = Optional.of("is answered with status " + head.status());
            } else if (json.isEmpty()) {
                flaw = Optional.of(declared ? "is not a JSON object" : "has no Content-Type of JSON");
            }
            return new Answer(head.status(), json, flaw);
        }
    }

    private final Sequence sequence;
    private final NetworkContext network;
    private final UserContext context;
    private final List<RunningRequest> started = new ArrayList<>();
    private boolean cancelled;

    ProviderFetches(Sequence sequence, NetworkContext network, UserContext context) {
        this.sequence = sequence;
        this.network = network;
        this.context = context;
    }

    void send(ResourceRequest request, Consumer<Answer> done) {
        if (!cancelled) {
            Reader reader = new Reader(done);
            reader.request = network.startRequest(context, request, List.of(), reader);
            started.add(reader.request);
        }
    }

    void sendBoth(ResourceRequest first, ResourceRequest second, BiConsumer<Answer, Answer> done) {
        CompletableFuture<Answer> other = new CompletableFuture<>();
        send(first, other::complete);
        send(
                second,
                answer -> sequence.whenDone(other, earlier -> {
                    if (!cancelled) {
                        done.accept(earlier, answer);
                    }
                }));
    }

    /** Nothing more is sent or answered. */
    void cancel() {
        cancelled = true;
        started.forEach(RunningRequest::cancel);
    }

    private final class Reader implements URLLoaderClient {
        private final Consumer<Answer> done;
        private @Nullable RunningRequest request;

        Reader(Consumer<Answer> done) {
            this.done = done;
        }

        @Override
        public void onReceiveRedirect(Redirect redirect) {
            Objects.requireNonNull(request).followRedirect();
        }

        @Override
        public void onReceiveResponse(ResponseHead head, DataPipe body) {
            sequence.whenDone(
                    body.readAll(sequence, MOST_BYTES),
                    bytes -> finish(Answer.of(head, bytes)),
                    broken -> finish(Answer.failed("is larger than 1 MB, or broke off")));
        }

        @Override
        public void onFailure(NetError error) {
            finish(Answer.failed("fails with " + error));
        }

        private void finish(Answer answer) {
            if (!cancelled) {
                done.accept(answer);
            }
        }
    }
}

package dev.cutaway.internal.browser.serviceworker;

import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.RunningRequest;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.Sequence;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Fetches a worker's scripts whole, for the browser to store. */
record ScriptFetcher(Sequence sequence, NetworkContext network) {
    private static final int MAX_BYTES = 32 << 20;

    void fetch(Registration registration, ResourceRequest.Builder request, Consumer<Optional<BufferedResponse>> done) {
        Fetch fetch = new Fetch(done);
        fetch.request = network.startRequest(
                request.initiator(Optional.of(registration.key().origin())).build(), registration.ancestors(), fetch);
    }

    private final class Fetch implements URLLoaderClient {
        private final Consumer<Optional<BufferedResponse>> done;
        private @Nullable RunningRequest request;

        Fetch(Consumer<Optional<BufferedResponse>> done) {
            this.done = done;
        }

        @Override
        public void onReceiveRedirect(Redirect redirect) {
            Objects.requireNonNull(request).followRedirect();
        }

        @Override
        public void onReceiveResponse(ResponseHead head, DataPipe body) {
            sequence.whenDone(
                    body.readAll(sequence, MAX_BYTES),
                    bytes -> done.accept(Optional.of(new BufferedResponse(head, bytes))),
                    broken -> done.accept(Optional.empty()));
        }

        @Override
        public void onFailure(NetError error) {
            done.accept(Optional.empty());
        }
    }
}

package dev.cutaway.internal.network.fetch;

import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.FetchClient;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.EmbedderViolation;
import dev.cutaway.internal.web.url.Origin;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Whom a request is made for.
 *
 * @param client the document or worker; empty for the browser's own requests
 * @param reporter hears of what the client's embedder policy objects to
 */
public record Requester(
        Optional<FetchClient> client,
        List<Origin> ancestors,
        EmbedderPolicy embedderPolicy,
        Consumer<EmbedderViolation> reporter) {
    public static Requester of(FetchClient client, Consumer<EmbedderViolation> reporter) {
        return new Requester(Optional.of(client), client.ancestors(), client.embedderPolicy(), reporter);
    }

    public static Requester browser(List<Origin> ancestors, EmbedderPolicy embedderPolicy) {
        return new Requester(Optional.empty(), ancestors, embedderPolicy, violation -> {});
    }

    FrameChain frames(ResourceRequest request) {
        Origin target = request.url().origin();
        // FedCM's requests have the provider's own cookies, wherever the page is that asks.
        boolean ownFrame = request.isNavigation() || request.destination() == Destination.WEBIDENTITY;
        return new FrameChain(
                ownFrame ? target : request.initiator().orElse(target), ancestors, hasStorageAccess(request));
    }

    /** A detour through another origin forfeits it. */
    private boolean hasStorageAccess(ResourceRequest request) {
        return client.map(FetchClient::storageAccess).orElse(request.storageAccess())
                && request.redirectedBy().stream().allMatch(origin -> origin.isSameOrigin(request.url()));
    }
}

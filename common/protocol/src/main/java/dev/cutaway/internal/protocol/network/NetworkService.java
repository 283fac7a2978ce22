package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Browser to network service: the first interface of that process. */
@IpcInterface
public interface NetworkService {
    /**
     * Comes first, and once.
     *
     * @param cookies what a profile or this service's predecessor held
     * @param answersGiven what its predecessors told {@link NetworkObserver#onAnswerGiven}
     */
    void initialize(
            NetworkConfig config,
            List<Cookie> cookies,
            List<Integer> answersGiven,
            PendingRemote<NetworkObserver> observer,
            PendingReceiver<TrustedURLLoaderFactory> trustedFactory);

    /** From now on this host answers for its origin. */
    void addHost(HostMapping host);

    /** Makes the factory for one document or worker. */
    void createLoaderFactory(FetchClient client, PendingReceiver<URLLoaderFactory> factory);

    /** Delivers a report that the browser makes, whether or not the page still exists. */
    void queueReport(UserContext context, Report report);

    /** Forgets its cookies, its cache and all else that responses have taught. */
    void dropContext(UserContext context);

    /**
     * Does what a {@code Set-Cookie} line from this URL would. The reply is false if a rule forbids it.
     *
     * @param line in UTF-8, of which the trace shows only the length
     */
    CompletableFuture<Boolean> setCookie(Url url, byte[] line);

    /** Why the chain's first certificate may not sign exchanges for the host, if it may not. */
    CompletableFuture<Optional<String>> findFlawOfExchangeCertificate(byte[] chain, String host);

    /** Removes the cookie that shares its slot. */
    void deleteCookie(Cookie cookie);
}

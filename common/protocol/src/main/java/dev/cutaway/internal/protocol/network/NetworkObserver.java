package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.concurrent.CompletableFuture;

/** Network service to browser. */
@IpcInterface
public interface NetworkObserver {
    void onCookieChanged(CookieChange change);

    /** A sequence of the scripted web has moved on. Servers outlive the network service, so the browser keeps count. */
    void onAnswerGiven(int answer);

    /** A document's prefetch of that URL has brought a signed exchange. The reply is false if it is flawed. */
    CompletableFuture<Boolean> onExchangePrefetched(FetchClient client, Url asked, ResponseHead head, DataPipe body);

    /** Lets a test's code answer for one of its hosts. */
    CompletableFuture<CodeHostCall.Answer> askHost(CodeHostCall call);

    /** Opens a WebSocket to the simulated push server, which outlives the network service. */
    void connectToPushServer(PendingReceiver<PushServerSocket> toServer, PendingRemote<PushServerSocket> toClient);

    /** A response has had {@code Set-Login}. */
    void onLoginStatus(StorageKey provider, boolean loggedIn);

    /** For {@code Clear-Site-Data}. The response is held back until the reply. */
    CompletableFuture<Void> clearStorage(StorageKey key);

    /** A renderer has asked for something that no honest one would, and should be killed. */
    void onBadMessage(String process, String why);
}

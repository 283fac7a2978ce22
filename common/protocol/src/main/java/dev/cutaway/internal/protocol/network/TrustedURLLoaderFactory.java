package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.List;

/** Browser to network service: navigations, downloads and service-worker scripts, for any initiator. */
@IpcInterface
public interface TrustedURLLoaderFactory {
    /**
     * @param ancestors the origins above the frame that the request is for, its parent first; none for a main frame
     * @param embedderPolicy of the service worker that imports the script; {@code unsafe-none} for all else
     */
    void createLoaderAndStart(
            UserContext context,
            ResourceRequest request,
            List<Origin> ancestors,
            EmbedderPolicy embedderPolicy,
            PendingReceiver<URLLoader> loader,
            PendingRemote<URLLoaderClient> client);
}

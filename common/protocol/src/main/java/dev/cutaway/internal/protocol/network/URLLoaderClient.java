package dev.cutaway.internal.protocol.network;

import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.IpcInterface;

/** Network service to requester: any number of redirects, then a response or a failure. */
@IpcInterface
public interface URLLoaderClient {
    /** The request waits for {@link URLLoader#followRedirect}. */
    void onReceiveRedirect(Redirect redirect);

    /** The body's pipe may be passed on, and outlives the loader. */
    void onReceiveResponse(ResponseHead head, DataPipe body);

    void onFailure(NetError error);
}

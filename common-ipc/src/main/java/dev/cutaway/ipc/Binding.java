package dev.cutaway.ipc;

/** What an endpoint is bound to: the calling or the receiving half of an interface. */
interface Binding {
    /** Handles a message, and throws {@link MalformedMessageException} before any user code runs. */
    void onMessage(Incoming message);

    /** No reply will come any more, to the sync calls or to all. */
    void failCalls(DisconnectReason reason, boolean onlySync);
}

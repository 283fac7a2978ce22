package dev.cutaway.ipc.internal.ports;

/** Carries a node's frames to other processes: in order for each, and without blocking. */
public interface Transport {
    /** Queues a frame. It must not call back into the node. */
    void send(String process, byte[] frame);

    /** Tells the broker that a process has sent something that it must not. */
    void reportBadMessage(String sender, String problem);
}

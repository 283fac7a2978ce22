package dev.cutaway.ipc.internal.ports;

/** What a port name stands for in a node: the port itself, or what it left behind when it moved. */
sealed interface Destination permits Port, Forwarder {
    void accept(Frame frame);

    void onProcessGone(String process);
}

package dev.cutaway.ipc.internal.ports;

/** Where a port is. Its name cannot be guessed, so knowing it is the right to send to it. */
record Address(String process, long port) {
    static Address of(Item.Whereabouts item) {
        return new Address(item.process(), item.port());
    }
}

package dev.cutaway.internal.protocol.messaging;

import java.util.List;

/** What {@code postMessage} sends: a copy of a value, and the ports that move with it. */
public record TransferableMessage(SerializedValue value, List<PortDescriptor> ports) {
    public TransferableMessage {
        ports = List.copyOf(ports);
    }

    /** Closes the ports of a message that nobody will receive. */
    public void discard() {
        ports.forEach(PortDescriptor::close);
    }
}

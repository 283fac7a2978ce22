package dev.cutaway.ipc.internal.ports;

/** One element of the ordered stream from a port to its peer. */
public sealed interface Item permits Message, Item.Closed, Item.Whereabouts {
    /**
     * The end of the stream.
     *
     * @param code why; what is not negative has its meaning from the layer above
     * @param cause the trace event that led to it
     */
    record Closed(int code, String description, long cause) implements Item {
        /** A process that the stream needed has ended. */
        public static final int PROCESS_GONE = -1;
        /** The reader fell too far behind. */
        public static final int OVERFLOW = -2;
    }

    /** An item that says where its sender is, and that ports deal with themselves. */
    sealed interface Whereabouts extends Item {
        String process();

        long port();
    }

    /** The sender has arrived in another process. */
    record Moved(String process, long port) implements Whereabouts {}

    /** The answer to one {@link Moved}: nothing after this item takes the old way. */
    record Rerouted(String process, long port) implements Whereabouts {}
}

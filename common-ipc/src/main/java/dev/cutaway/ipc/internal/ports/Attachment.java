package dev.cutaway.ipc.internal.ports;

/** What travels beside a message's bytes. */
public interface Attachment {
    /** Lets go of it, because its message will never be read. */
    void discard();

    /** An associated endpoint, which is no more than a number on the pipe that carries it. */
    record EndpointId(int id, boolean managed) implements Attachment {
        @Override
        public void discard() {}
    }
}

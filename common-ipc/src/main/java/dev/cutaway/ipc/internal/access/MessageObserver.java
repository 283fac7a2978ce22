package dev.cutaway.ipc.internal.access;

import java.nio.ByteBuffer;
import java.util.Map;

/** Watches the messages of one process. It names each by a number, which travels in the header as a cause. */
public interface MessageObserver {
    /** Returns the number of a call that is being sent. */
    long callSent(String method, String toProcess, Map<String, String> arguments, ByteBuffer bytes);

    /** Returns the number of a reply that is being sent; {@code result} is empty if it carries no value. */
    long replySent(String method, String toProcess, String result, ByteBuffer bytes);

    /** The message with this number is about to be handled. */
    void arrived(long message);

    /** The number of what led to the running code, or 0. */
    long cause();

    /** Changes the cause for the rest of the running task. */
    void setCause(long cause);
}

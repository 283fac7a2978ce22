package dev.cutaway.ipc.wire;

/** One method of an {@link InterfaceType}. Only the library implements it. */
public interface IpcMethod {
    /** The id on the wire. It is never negative, which leaves those ids to control messages. */
    int id();

    /** The name in traces, such as {@code Greeter.Wave}. */
    String name();

    /** Whether the receiver answers. */
    boolean hasReply();

    /** Whether a caller may block on the answer. */
    boolean isSync();

    /** The version of the interface that added this method. */
    int minVersion();
}

package dev.cutaway.ipc.wire;

/** One method of an {@link InterfaceType}. There is one instance for each. */
public final class IpcMethod {
    /** How a caller learns the outcome. */
    public enum Kind {
        /** It does not. */
        ONE_WAY,
        /** By a future. */
        REPLY,
        /** By a future, on which it may block. */
        SYNC
    }

    private final int index;
    private final int id;
    private final String name;
    private final Kind kind;
    private final int minVersion;

    /** For generated code. */
    public IpcMethod(int index, int id, String name, Kind kind, int minVersion) {
        this.index = index;
        this.id = id;
        this.name = name;
        this.kind = kind;
        this.minVersion = minVersion;
    }

    /** The position in {@link InterfaceType#methods()}, which never goes on the wire. */
    public int index() {
        return index;
    }

    /** The id on the wire. It is never negative, which leaves those ids to control messages. */
    public int id() {
        return id;
    }

    /** The name in traces, such as {@code Greeter.Wave}. */
    public String name() {
        return name;
    }

    /** Whether the receiver answers. */
    public boolean hasReply() {
        return kind != Kind.ONE_WAY;
    }

    /** Whether a caller may block on the answer. */
    public boolean isSync() {
        return kind == Kind.SYNC;
    }

    /** The version of the interface that added this method. */
    public int minVersion() {
        return minVersion;
    }

    @Override
    public String toString() {
        return name;
    }
}

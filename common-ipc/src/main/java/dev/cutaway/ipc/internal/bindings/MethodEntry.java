package dev.cutaway.ipc.internal.bindings;

import dev.cutaway.ipc.wire.IpcMethod;

/**
 * A row in the generated table of an interface's methods.
 *
 * @param index its position there, which never goes on the wire
 */
public record MethodEntry(int index, int id, String name, Kind kind, int minVersion) implements IpcMethod {
    /** How a caller learns the outcome. */
    public enum Kind {
        /** It does not. */
        ONE_WAY,
        /** By a future. */
        REPLY,
        /** By a future, on which it may block. */
        SYNC
    }

    @Override
    public boolean hasReply() {
        return kind != Kind.ONE_WAY;
    }

    @Override
    public boolean isSync() {
        return kind == Kind.SYNC;
    }

    @Override
    public String toString() {
        return name;
    }
}

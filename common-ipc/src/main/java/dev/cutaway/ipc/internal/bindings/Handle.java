package dev.cutaway.ipc.internal.bindings;

import dev.cutaway.ipc.wire.InterfaceType;
import dev.cutaway.ipc.wire.MalformedMessageException;
import org.jspecify.annotations.Nullable;

/** Something that travels beside a message's bytes: the end of a pipe, or a shared buffer. */
public interface Handle {
    /** The value that it is as this kind, or null if it cannot be one. */
    @Nullable
    Transferable wrap(Class<?> kind, @Nullable InterfaceType<?> type);

    /**
     * Rebuilds the value that a message declares.
     *
     * @param type for the end of a pipe, its interface
     * @throws MalformedMessageException if the handle is of another kind
     */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // A class cannot say PendingRemote<Greeter>.
    default <V extends Transferable> V as(Class<? extends Transferable> kind, @Nullable InterfaceType<?> type) {
        Transferable value = wrap(kind, type);
        if (value == null) {
            throw new MalformedMessageException("the attached handle is no " + kind.getSimpleName());
        }
        return (V) value;
    }
}

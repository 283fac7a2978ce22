package dev.cutaway.ipc.internal.access;

import static java.util.Objects.requireNonNull;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.ports.Node;
import dev.cutaway.ipc.internal.ports.Port;
import dev.cutaway.ipc.internal.tasks.TaskRunner;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The public package hands in an instance of this, as with the JDK's {@code SharedSecrets}.
 *
 * @param <S> always {@code Sequence}, which this package cannot name without forming a cycle
 */
public abstract class RuntimeAccess<S> {
    private static volatile @Nullable RuntimeAccess<?> instance;

    /** Called while {@code Sequence} is initialised. */
    public static void provide(RuntimeAccess<?> access) {
        instance = access;
    }

    @SuppressWarnings("unchecked")
    public static <S> RuntimeAccess<S> to(Class<S> sequenceClass) {
        try {
            MethodHandles.lookup().ensureInitialized(sequenceClass);
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(e);
        }
        return (RuntimeAccess<S>) requireNonNull(instance);
    }

    public abstract S newSequence(TaskRunner runner, Node node, MessageObserver observer);

    public abstract TaskRunner runnerOf(S sequence);

    /** A port as the handle of a pending remote or receiver. */
    public abstract Handle handleOf(Port port);
}

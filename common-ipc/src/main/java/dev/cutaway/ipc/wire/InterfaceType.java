package dev.cutaway.ipc.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An IPC interface at run time, such as {@code GreeterIpc.TYPE}. Only generated code implements it.
 *
 * @param <T> the Java interface
 */
public interface InterfaceType<T> {
    /** The interface's simple name. */
    String name();

    /** The id on the wire, which is never negative. */
    int id();

    /** The highest minimum version among the methods and all that they carry. */
    int version();

    /** The methods, in the order of their declaration. */
    List<IpcMethod> methods();

    /** A call of one of the {@link #methods} on one line, such as {@code Greeter.Wave(name: "Ada")}. */
    String describe(IpcMethod method, @Nullable Object[] arguments);
}

package dev.cutaway.ipc;

/** Hands out interfaces on request. A {@link BinderRegistry} serves it, and says which. */
@IpcInterface
public interface InterfaceBroker {
    /** Asks for a receiver to be bound. Asking for one that is not allowed is a bad message. */
    void getInterface(InterfaceRequest request);
}

package dev.cutaway.internal.protocol.serviceworker;

/** Names one registration of a scope. Registering the scope again after unregistering it makes another. */
public record RegistrationId(int value) {
    @Override
    public String toString() {
        return "Reg" + value;
    }
}

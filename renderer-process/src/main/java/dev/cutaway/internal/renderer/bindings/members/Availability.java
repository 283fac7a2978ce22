package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import java.util.List;
import java.util.Set;

/** The scopes in which an interface or a member exists. */
public record Availability(Set<Exposure> scopes, boolean secureOnly) {
    static final Availability ALWAYS = of(false, Exposure.values());

    public static Availability of(boolean secureOnly, Exposure... scopes) {
        return new Availability(Set.copyOf(List.of(scopes)), secureOnly);
    }

    public boolean includes(ScriptHost host) {
        return scopes.contains(host.exposure()) && (!secureOnly || host.isSecureContext());
    }
}

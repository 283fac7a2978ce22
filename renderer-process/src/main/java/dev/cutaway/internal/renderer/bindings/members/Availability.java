package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;

/** The scopes in which an interface, or a part of one, exists. */
public record Availability(Exposure exposure, boolean secureOnly) {
    public boolean includes(ScriptHost host) {
        return exposure.includes(host.exposure()) && (!secureOnly || host.isSecureContext());
    }
}

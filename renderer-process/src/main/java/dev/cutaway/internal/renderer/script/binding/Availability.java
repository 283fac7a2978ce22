package dev.cutaway.internal.renderer.script.binding;

import dev.cutaway.internal.renderer.script.ScriptHost;
import dev.cutaway.internal.renderer.script.idl.Exposure;

/** The scopes in which an interface, or a part of one, exists. */
public record Availability(Exposure exposure, boolean secureOnly) {
    public boolean includes(ScriptHost host) {
        return exposure.includes(host.exposure()) && (!secureOnly || host.isSecureContext());
    }
}

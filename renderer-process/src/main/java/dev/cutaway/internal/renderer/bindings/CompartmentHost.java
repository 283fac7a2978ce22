package dev.cutaway.internal.renderer.bindings;

import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.protocol.privileged.WrapperChoice;
import java.util.Optional;

/**
 * A global that is no page's or worker's. It starts with the language's built-ins alone, and every object that enters or
 * leaves its realm is wrapped.
 */
public interface CompartmentHost extends ScriptHost {
    /** This one's, or that of any other scope of the agent. */
    Principal principalOf(ScriptHost scope);

    /** The window that it works for, in whose name it uses other origins' windows. */
    Optional<ScriptHost> page();

    /** The window that a WindowProxy or a Location leads to now, if that is in this process. */
    Optional<ScriptHost> scopeBehind(OriginGuardedObject guarded);

    /** Whether it and its equals see each other through Xrays, as sandboxes do by default. */
    boolean wantsXrays();

    /** A script has read {@code wrappedJSObject}. */
    void didWaive();

    void didWrap(WrapperChoice choice);

    /** The deed is one such as {@code access property "x"}. */
    void didDeny(WrapperChoice choice, String deed);

    /** A script has looked for a property that its Xray leaves out, for being what that noun phrase says. */
    void didHide(String property, String nature);
}

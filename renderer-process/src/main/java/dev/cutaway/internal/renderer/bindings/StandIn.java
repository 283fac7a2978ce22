package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;

/** An object that may have a plainer interface than it would have in a browser. */
public interface StandIn {
    /** The interface that it would have, whose members a script is warned of. */
    Optional<String> missingInterface();
}

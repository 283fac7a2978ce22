package dev.cutaway.internal.renderer.loader;

import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;

/** Why the renderer refuses something that its page asked for. */
interface BlockedResource extends Finding {
    Url url();

    @Override
    default String kind() {
        return "blocked";
    }

    @Override
    default Level level() {
        return Level.PROBLEM;
    }

    @Override
    default String symptom() {
        return url() + " does not load";
    }
}

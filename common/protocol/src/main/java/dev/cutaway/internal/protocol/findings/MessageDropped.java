package dev.cutaway.internal.protocol.findings;

import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;

/** Why a {@code postMessage} reaches nobody. */
public interface MessageDropped extends Finding {
    Url sender();

    @Override
    default String kind() {
        return "message-dropped";
    }

    @Override
    default Level level() {
        return Level.PROBLEM;
    }

    @Override
    default String symptom() {
        return "A message from " + sender() + " never arrived, and postMessage threw no exception.";
    }
}

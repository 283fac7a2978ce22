package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;

/** Why a message with shared memory or a compiled module became a {@code messageerror}. */
record OutsideAgentCluster(String type, Url receiver) implements Finding {
    @Override
    public String why() {
        return ("a %s is passed by reference, so it reaches only windows and dedicated workers of the sender's origin"
                        + " that share its process, and only while the sending page lives; %s is not one of them")
                .formatted(type, receiver);
    }

    @Override
    public String kind() {
        return "message-dropped";
    }

    @Override
    public Level level() {
        return Level.PROBLEM;
    }

    @Override
    public String symptom() {
        return "%s gets a messageerror event in place of a message with a %s".formatted(receiver, type);
    }

    @Override
    public String fix() {
        return "Post a copy of the bytes, in an ArrayBuffer.";
    }
}

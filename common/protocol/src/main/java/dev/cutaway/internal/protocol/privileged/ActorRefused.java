package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.trace.Reason;

/** @param message Firefox's own words */
public record ActorRefused(String actor, String place, String message) implements Reason {
    @Override
    public String why() {
        return "%s gets no %s actor: %s".formatted(place, actor, message);
    }
}

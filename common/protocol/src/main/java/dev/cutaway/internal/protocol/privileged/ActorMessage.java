package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.protocol.messaging.SerializedValue;

/** @param query pairs an answer with its query; 0 in a plain message */
public record ActorMessage(String actor, String name, Kind kind, int query, SerializedValue data) {
    public enum Kind {
        MESSAGE,
        QUERY,
        RESOLVE,
        REJECT
    }

    public boolean isAnswer() {
        return kind == Kind.RESOLVE || kind == Kind.REJECT;
    }
}

package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.ports.Item;
import java.util.Locale;

/**
 * Why a pipe ended.
 *
 * @param description what the closing side or the library had to say, which may be nothing
 */
public record DisconnectReason(Kind kind, String description) {
    static final DisconnectReason CLOSED = new DisconnectReason(Kind.CLOSED, "");
    private static final int MAX_DESCRIPTION = 2000;

    /** The kinds of reason. Later versions may add more. */
    public enum Kind {
        /** One end was closed. */
        CLOSED(0),
        /** The endpoint that manages this one was closed. */
        MANAGER_CLOSED(1),
        /** One side sent a message that the other refused. */
        BAD_MESSAGE(2),
        /** The receiver is older than {@link Remote#requireVersion} asked. */
        VERSION_TOO_OLD(3),
        /** The other end's process has exited, crashed or been cut off. */
        PROCESS_GONE(Item.Closed.PROCESS_GONE),
        /** The receiver fell too far behind. */
        OVERFLOW(Item.Closed.OVERFLOW);

        private final int code;

        Kind(int code) {
            this.code = code;
        }
    }

    /** Cuts a long description short, since it may quote what a peer sent. */
    public DisconnectReason {
        if (description.length() > MAX_DESCRIPTION) {
            description = description.substring(0, MAX_DESCRIPTION - 1) + "…";
        }
    }

    static DisconnectReason of(int code, String description) {
        for (Kind kind : Kind.values()) {
            if (kind.code == code) {
                return new DisconnectReason(kind, description);
            }
        }
        return new DisconnectReason(Kind.CLOSED, description);
    }

    static DisconnectReason closed(String description) {
        return new DisconnectReason(Kind.CLOSED, description);
    }

    int code() {
        return kind.code;
    }

    Item.Closed toItem(long cause) {
        return new Item.Closed(kind.code, description, cause);
    }

    @Override
    public String toString() {
        String words = kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        return description.isEmpty() ? words : words + ": " + description;
    }
}

package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.web.url.Origin;
import java.util.List;

/** Whose rights a script has. */
public sealed interface Principal {
    /** The principal of a document. */
    static Principal of(Origin origin) {
        return origin.isOpaque() ? new Null(origin.nonce()) : new Content(origin);
    }

    /** Whether this one may see and do all that the other may. */
    default boolean subsumes(Principal other) {
        return equals(other);
    }

    /** The system principal. */
    record Browser() implements Principal {
        @Override
        public boolean subsumes(Principal other) {
            return true;
        }

        @Override
        public String toString() {
            return "[System Principal]";
        }
    }

    record Content(Origin origin) implements Principal {
        @Override
        public String toString() {
            return origin.toString();
        }
    }

    /** None of its members subsumes it, even if there is only one. */
    record Expanded(List<Principal> members) implements Principal {
        @Override
        public boolean subsumes(Principal other) {
            return other instanceof Expanded list ? members.containsAll(list.members) : members.contains(other);
        }

        @Override
        public String toString() {
            return "[Expanded Principal "
                    + members.stream().map(Object::toString).sorted().toList() + "]";
        }
    }

    record Null(long nonce) implements Principal {
        @Override
        public String toString() {
            return "moz-nullprincipal:{%016x}".formatted(nonce);
        }
    }
}

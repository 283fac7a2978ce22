package dev.cutaway.internal.renderer.core.events;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One target's listeners for one type, in the order in which they were added. */
final class Listeners {
    private record Identity(EventListener listener, boolean capture) {}

    private final Map<Identity, Registration> registrations = new LinkedHashMap<>();
    private @Nullable EventHandler handler;

    /** False if it was there already. */
    boolean add(EventListener listener, ListenerOptions options) {
        if (listener instanceof EventHandler added) {
            handler = added;
        }
        return registrations.putIfAbsent(new Identity(listener, options.capture()), new Registration(listener, options))
                == null;
    }

    /** False if it was not there. */
    boolean remove(EventListener listener, boolean capture) {
        Registration registration = registrations.remove(new Identity(listener, capture));
        if (registration == null) {
            return false;
        }
        registration.removed = true;
        if (listener instanceof EventHandler) {
            handler = null;
        }
        return true;
    }

    Collection<Registration> all() {
        return registrations.values();
    }

    Optional<EventHandler> handler() {
        return Optional.ofNullable(handler);
    }
}

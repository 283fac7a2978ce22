package dev.cutaway.internal.protocol.storage;

import java.util.Locale;
import java.util.Optional;

/**
 * Whose cookies, cache and storage a tab uses: the ordinary ones, a container's, or those of private windows. Firefox calls
 * this origin attributes, and Chromium a browser context.
 *
 * @param privateSession 0, or a number that is new whenever a private window opens while none is open
 */
public record UserContext(Container container, int privateSession) {
    public static final UserContext ORDINARY = of(Container.NONE);

    /** Firefox's own four, in the order of their {@code userContextId}. */
    public enum Container {
        NONE,
        PERSONAL,
        WORK,
        BANKING,
        SHOPPING;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static UserContext of(Container container) {
        return new UserContext(container, 0);
    }

    /** @throws IllegalArgumentException if there is no container of that name */
    public static UserContext ofContainer(Optional<String> name) {
        return name.map(word -> of(Container.valueOf(word.toUpperCase(Locale.ROOT))))
                .orElse(ORDINARY);
    }

    public boolean isPrivate() {
        return privateSession != 0;
    }

    public boolean isOrdinary() {
        return equals(ORDINARY);
    }

    /** {@code private} or a container's name. */
    public Optional<String> label() {
        return isOrdinary() ? Optional.empty() : Optional.of(isPrivate() ? "private" : container.toString());
    }

    @Override
    public String toString() {
        if (isPrivate()) {
            return "a private window";
        }
        return isOrdinary() ? "an ordinary tab" : "the " + container + " container";
    }
}

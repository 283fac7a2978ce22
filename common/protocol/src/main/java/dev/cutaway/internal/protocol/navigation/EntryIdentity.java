package dev.cutaway.internal.protocol.navigation;

import java.util.Optional;
import java.util.UUID;
import java.util.random.RandomGenerator;

/**
 * What the <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#she-navigation-api-key">Navigation API</a> keeps in one frame's history entry.
 *
 * @param key names the place in the list, and so outlives a replacement by the same origin
 * @param id names this very entry
 * @param state what {@code getState()} gives, which only a renderer can read
 */
public record EntryIdentity(String key, String id, Optional<byte[]> state) {
    public static EntryIdentity fresh(RandomGenerator random) {
        return new EntryIdentity(uuid(random), uuid(random), Optional.empty());
    }

    /** For an entry that takes this one's place. */
    public EntryIdentity replacement(RandomGenerator random) {
        return new EntryIdentity(key, uuid(random), Optional.empty());
    }

    public EntryIdentity withState(Optional<byte[]> newState) {
        return new EntryIdentity(key, id, newState);
    }

    /** Version 4, from the run's seed. */
    private static String uuid(RandomGenerator random) {
        return new UUID((random.nextLong() & ~0xF000L) | 0x4000L, (random.nextLong() >>> 2) | Long.MIN_VALUE)
                .toString();
    }
}

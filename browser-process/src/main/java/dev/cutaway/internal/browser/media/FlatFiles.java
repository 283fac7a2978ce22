package dev.cutaway.internal.browser.media;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The files of one storage key. A name is only a key in a map, so no name can reach the disk. */
final class FlatFiles {
    private static final int QUOTA = 1 << 20;

    private final Map<String, byte[]> files = new TreeMap<>();
    private long used;

    Optional<byte[]> read(String name) {
        return Optional.ofNullable(files.get(name));
    }

    List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** Writes or deletes a file, or returns why not. */
    Optional<String> write(String name, Optional<byte[]> content) {
        long needed = used - cost(name, read(name)) + cost(name, content);
        if (needed > QUOTA) {
            return Optional.of("the origin's files would take %d bytes, and its quota is %d".formatted(needed, QUOTA));
        }
        used = needed;
        content.ifPresentOrElse(bytes -> files.put(name, bytes), () -> files.remove(name));
        return Optional.empty();
    }

    private static long cost(String name, Optional<byte[]> content) {
        return content.map(bytes -> (long) name.length() + bytes.length).orElse(0L);
    }
}

package dev.cutaway.internal.browser.files;

import dev.cutaway.internal.browser.disk.DiskException;
import java.util.HashMap;
import java.util.Map;

/** Numbers the writes to files. Their dates would not do, since the run's clock may stand still between two. */
final class Revisions {
    private final Map<Place, Long> latest = new HashMap<>();
    private long writes;

    void write(Place file, byte[] content) throws DiskException {
        file.folder().write(file.path(), content);
        latest.put(file, ++writes);
    }

    void remove(Place entry, boolean recursive) throws DiskException {
        entry.folder().remove(entry.path(), recursive);
        latest.keySet().removeIf(file -> file.isWithin(entry));
    }

    long of(Place file) {
        return latest.getOrDefault(file, 0L);
    }
}

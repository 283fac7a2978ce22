package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * All that a document learns of its frame's history: the run of entries around its own that have its origin.
 *
 * @param entries empty for an opaque origin
 * @param current the index of its own
 * @param previous the entry that the frame has come from, if the document may know it
 */
public record VisibleEntries(List<Entry> entries, int current, Optional<Entry> previous) {
    public static final VisibleEntries NONE = new VisibleEntries(List.of(), -1, Optional.empty());

    /** @param url empty if the referrer policy of that entry's document hides it */
    public record Entry(EntryIdentity identity, Optional<Url> url, boolean sameDocument) {}
}

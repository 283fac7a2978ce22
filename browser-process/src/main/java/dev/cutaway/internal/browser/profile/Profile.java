package dev.cutaway.internal.browser.profile;

import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Map;

/** The open tabs with their history, the cookies, and local storage. */
public record Profile(List<SavedTab> tabs, List<Cookie> cookies, Map<StorageKey, Map<String, String>> localStorage) {
    public static final Profile EMPTY = new Profile(List.of(), List.of(), Map.of());

    /** @param entries the main frame's URL in each history entry */
    public record SavedTab(List<Url> entries, int index) {
        public SavedTab {
            if (index < 0 || index >= entries.size() || entries.size() > HistoryPosition.MAX_ENTRIES) {
                throw new IllegalArgumentException(
                        "a tab cannot be at index %d of %d entries".formatted(index, entries.size()));
            }
        }
    }
}

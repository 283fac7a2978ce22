package dev.cutaway.internal.browser.profile;

import dev.cutaway.internal.browser.cachestorage.SavedCache;
import dev.cutaway.internal.browser.history.SavedFrame;
import dev.cutaway.internal.browser.identity.IdentityStore;
import dev.cutaway.internal.browser.indexeddb.SavedDatabase;
import dev.cutaway.internal.browser.permissions.PermissionStore;
import dev.cutaway.internal.browser.push.PushRecord;
import dev.cutaway.internal.browser.serviceworker.SavedRegistration;
import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import dev.cutaway.internal.protocol.network.Cookie;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.protocol.storage.UserContext;
import java.util.List;
import java.util.Map;

/** The open tabs with their history, the cookies, and all that sites have stored. */
public record Profile(
        List<SavedTab> tabs,
        List<Cookie> cookies,
        Map<StorageKey, Map<String, String>> localStorage,
        List<SavedDatabase> databases,
        List<SavedCache> caches,
        List<SavedRegistration> serviceWorkers,
        PermissionStore.Saved permissions,
        List<PushRecord> push,
        IdentityStore.Saved identity) {
    public static final Profile EMPTY = new Profile(
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            List.of(),
            List.of(),
            PermissionStore.Saved.NONE,
            List.of(),
            IdentityStore.Saved.NONE);

    /** @param entries the main frame in each history entry */
    public record SavedTab(List<SavedFrame> entries, int index, UserContext context) {
        public SavedTab {
            if (index < 0 || index >= entries.size() || entries.size() > HistoryPosition.MAX_ENTRIES) {
                throw new IllegalArgumentException(
                        "a tab cannot be at index %d of %d entries".formatted(index, entries.size()));
            }
        }
    }
}

package dev.cutaway.internal.browser.profile;

import dev.cutaway.internal.browser.cachestorage.CacheStorageManager;
import dev.cutaway.internal.browser.cachestorage.SavedCache;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.history.HistoryArchive;
import dev.cutaway.internal.browser.identity.IdentityStore;
import dev.cutaway.internal.browser.indexeddb.IndexedDb;
import dev.cutaway.internal.browser.indexeddb.SavedDatabase;
import dev.cutaway.internal.browser.navigation.HistoryTraversal;
import dev.cutaway.internal.browser.network.NetworkContext;
import dev.cutaway.internal.browser.permissions.PermissionStore;
import dev.cutaway.internal.browser.push.PushRecord;
import dev.cutaway.internal.browser.push.PushService;
import dev.cutaway.internal.browser.serviceworker.SavedRegistration;
import dev.cutaway.internal.browser.serviceworker.ServiceWorkerContext;
import dev.cutaway.internal.browser.storage.StorageAreas;
import dev.cutaway.internal.browser.tab.Tabs;
import dev.cutaway.internal.protocol.storage.StorageKey;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Takes a {@link Profile} of the running browser, and brings a saved one's tabs back. */
public record SessionRestore(
        FrameRegistry registry,
        Tabs tabs,
        HistoryTraversal traversal,
        NetworkContext network,
        StorageAreas localStorage,
        IndexedDb databases,
        CacheStorageManager caches,
        ServiceWorkerContext workers,
        PermissionStore permissions,
        PushService push,
        IdentityStore identity) {

    public Profile snapshot() {
        List<Profile.SavedTab> saved = registry.tabs().stream()
                .filter(tab -> !tab.userContext().isPrivate())
                .map(tab -> new Profile.SavedTab(
                        HistoryArchive.save(tab.history(), FrameTreeNode::namesParsedFrame),
                        tab.history().position().index(),
                        tab.userContext()))
                .toList();
        Map<StorageKey, Map<String, String>> areas = localStorage.snapshot();
        areas.keySet().retainAll(lasting(areas.keySet(), key -> key));
        return new Profile(
                saved,
                network.cookies().stream()
                        .filter(cookie ->
                                !cookie.isCredentialless() && !cookie.context().isPrivate())
                        .toList(),
                areas,
                lasting(databases.snapshot(), SavedDatabase::key),
                lasting(caches.snapshot(), SavedCache::key),
                lasting(workers.snapshot(), SavedRegistration::key),
                permissions.snapshot(),
                lasting(push.snapshot(), PushRecord::key),
                identity.snapshot());
    }

    private static <T> List<T> lasting(Collection<T> all, Function<T, StorageKey> keyOf) {
        return all.stream().filter(each -> keyOf.apply(each).isLasting()).toList();
    }

    /** A restored tab loads its current entry as if the user had gone back to it. */
    public FrameTree restore(Profile.SavedTab saved) {
        FrameTree tab = tabs.openFor(saved.entries().get(saved.index()).url(), saved.context());
        tab.history().restore(saved.entries(), saved.index());
        traversal.go(tab, 0);
        return tab;
    }
}

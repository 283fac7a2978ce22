package dev.cutaway.internal.browser.media;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.disk.DiskException;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.plugin.FileAnswer;
import dev.cutaway.internal.protocol.plugin.FileCall;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** Each storage key's two file systems, and the room that they get. */
final class PluginStorage {
    private static final long MOST_PERSISTENT = 16 << 20;
    private static final long TEMPORARY_QUOTA = 8 << 20;
    private static final long TEMPORARY_POOL = 4 * TEMPORARY_QUOTA;
    private static final List<String> GRANT = List.of("granted");

    record Granted(StorageKey key, long asked, long granted) implements Reason {
        @Override
        public String why() {
            return "%s asked for %d bytes of persistent storage, and its plugins may use %d"
                    .formatted(key, asked, granted);
        }
    }

    record Evicted(StorageKey key, StorageKey needy) implements Reason {
        @Override
        public String why() {
            return "the temporary file systems together are full and %s needs room, so that of %s is emptied: it runs no plugin, and was used longest ago"
                    .formatted(needy, key);
        }
    }

    record NoneAsked(StorageKey key) implements Surprise {
        @Override
        public String why() {
            return "a persistent file system has no room until its page asks for some, and %s has not".formatted(key);
        }

        @Override
        public String kind() {
            return "plugin-without-quota";
        }

        @Override
        public String symptom() {
            return "A plugin of %s cannot save anything.".formatted(key.origin());
        }

        @Override
        public String fix() {
            return "Call navigator.webkitPersistentStorage.requestQuota(bytes) before the plugin writes.";
        }
    }

    /** @param grant holds the persistent quota, where no instance can reach it */
    private record Share(FileTree temporary, FileTree persistent, ConfinedFolder grant) {}

    private final RunFolder folder;
    private final Tracer tracer;
    private final Map<StorageKey, Share> leastRecentFirst = new LinkedHashMap<>();
    private final Map<StorageKey, FlatFiles> flatFiles = new HashMap<>();
    private final List<StorageKey> running = new ArrayList<>();
    private int shares;

    PluginStorage(RunFolder folder, Tracer tracer) {
        this.folder = folder;
        this.tracer = tracer;
    }

    /** Until the result is run, the key's temporary files are safe from eviction. */
    Runnable hold(StorageKey key) {
        running.add(key);
        return () -> running.remove(key);
    }

    FlatFiles flatFiles(StorageKey key) {
        return flatFiles.computeIfAbsent(key, unused -> new FlatFiles());
    }

    /** The quota stays, as it is a grant and no data, and a running instance may go on writing. */
    void clear(StorageKey key) {
        flatFiles.remove(key);
        if (leastRecentFirst.containsKey(key) || (key.isLasting() && folder.hasKeptFiles())) {
            FileAnswer outcome = withShare(key, share -> {
                share.temporary.empty();
                share.persistent.empty();
                return new FileAnswer.Done();
            });
            if (outcome instanceof FileAnswer.Refused refused && refused.fault() == FileAnswer.Fault.FAILED) {
                tracer.warning("limit", "the plugin files of %s could not be deleted".formatted(key));
            }
        }
    }

    void forget(Predicate<StorageKey> ended) {
        leastRecentFirst.keySet().stream().filter(ended).toList().forEach(this::clear);
        leastRecentFirst.keySet().removeIf(ended);
        flatFiles.keySet().removeIf(ended);
    }

    FileAnswer requestQuota(StorageKey key, long bytes) {
        return withShare(key, share -> {
            long granted = Math.max(quotaOf(share, true), Math.min(bytes, MOST_PERSISTENT));
            share.grant.write(
                    GRANT, ByteBuffer.allocate(Long.BYTES).putLong(granted).array());
            tracer.decision("PluginQuota", new Granted(key, bytes, granted));
            return new FileAnswer.Space(share.persistent.folder().usedBytes(), granted);
        });
    }

    FileAnswer call(StorageKey key, boolean persistent, FileCall call) {
        return withShare(key, share -> {
            FileTree tree = persistent ? share.persistent : share.temporary;
            long usage = tree.folder().usedBytes();
            long quota = quotaOf(share, persistent);
            if (call instanceof FileCall.Measure) {
                return new FileAnswer.Space(usage, quota);
            }
            return tree.perform(call, growth -> {
                if (quota == 0) {
                    tracer.decision("PluginQuota", new NoneAsked(key));
                }
                if (usage + growth > quota) {
                    return Optional.of(
                            "the files would take %d bytes, and their quota is %d".formatted(usage + growth, quota));
                }
                return persistent || makeRoom(key, growth)
                        ? Optional.empty()
                        : Optional.of("the room for temporary files is taken by origins whose plugins are running");
            });
        });
    }

    private boolean makeRoom(StorageKey needy, long growth) throws DiskException {
        long excess = growth - TEMPORARY_POOL;
        for (Share share : leastRecentFirst.values()) {
            excess += share.temporary.folder().usedBytes();
        }
        for (Map.Entry<StorageKey, Share> entry : leastRecentFirst.entrySet()) {
            FileTree tree = entry.getValue().temporary;
            long used = tree.folder().usedBytes();
            if (excess > 0 && used > 0 && !running.contains(entry.getKey())) {
                tracer.decision("EvictPluginFiles", new Evicted(entry.getKey(), needy));
                tree.empty();
                excess -= used;
            }
        }
        return excess <= 0;
    }

    private static long quotaOf(Share share, boolean persistent) throws DiskException {
        if (!persistent) {
            return TEMPORARY_QUOTA;
        }
        boolean granted = share.grant
                .find(GRANT)
                .filter(file -> file.size() == Long.BYTES)
                .isPresent();
        return granted ? Math.min(ByteBuffer.wrap(share.grant.read(GRANT)).getLong(), MOST_PERSISTENT) : 0;
    }

    private interface Work {
        FileAnswer in(Share share) throws DiskException;
    }

    private FileAnswer withShare(StorageKey key, Work work) {
        if (key.origin().isOpaque() || key.topLevelSite().isOpaque()) {
            return new FileAnswer.Refused(FileAnswer.Fault.NO_ACCESS, "an opaque origin has no file systems");
        }
        Share share = Objects.requireNonNullElseGet(leastRecentFirst.remove(key), () -> newShare(key));
        leastRecentFirst.put(key, share);
        try {
            return work.in(share);
        } catch (DiskException refused) {
            return FileTree.refusalOf(refused);
        }
    }

    private Share newShare(StorageKey key) {
        // Two keys that do not last may be spelled alike.
        String name = " " + shares++;
        boolean lasts = key.isLasting();
        return new Share(
                new FileTree(folder.temporary("plugin scratch" + name, TEMPORARY_QUOTA)),
                new FileTree(
                        lasts
                                ? folder.persistent("plugin files " + key, MOST_PERSISTENT)
                                : folder.temporary("plugin files" + name, MOST_PERSISTENT)),
                lasts
                        ? folder.persistent("plugin quota " + key, Long.BYTES)
                        : folder.temporary("plugin quota" + name, Long.BYTES));
    }
}

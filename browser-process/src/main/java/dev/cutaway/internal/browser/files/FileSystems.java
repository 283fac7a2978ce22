package dev.cutaway.internal.browser.files;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.frame.FrameRegistry;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.permissions.SimulatedUser;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.ipc.PendingReceiver;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Brokers files for pages, like Chromium's {@code FileSystemAccessManagerImpl}. */
public final class FileSystems {
    private static final long PRIVATE_QUOTA = 64 << 20;

    final Environment environment;
    final FileGrants grants;
    final Drafts drafts;
    final Revisions revisions = new Revisions();
    private final RunFolder run;
    private final UserDisk disk;
    private final Set<StorageKey> used = new LinkedHashSet<>();

    public FileSystems(Environment environment, RunFolder run, FrameRegistry frames, SimulatedUser user) {
        this.environment = environment;
        this.run = run;
        grants = new FileGrants(environment, frames, user);
        drafts = new Drafts(environment, revisions);
        disk = new UserDisk(environment, run, grants, revisions);
        frames.observe(grants);
    }

    public UserDisk userDisk() {
        return disk;
    }

    /** @param document empty for a worker that no document owns */
    public void bind(StorageKey key, Optional<RenderFrameHost> document, PendingReceiver<FileSystemHost> receiver) {
        receiver.bindSelfOwned(environment.sequence(), new HandleBroker(this, key, document));
    }

    /** Deletes the private files of a key. */
    public void clear(StorageKey key) {
        if (used.contains(key) || (key.isLasting() && run.hasKeptFiles())) {
            ConfinedFolder folder = privateFolder(key);
            Refusal.of(environment.tracer(), () -> {
                for (ConfinedFolder.Entry entry : folder.list(List.of())) {
                    revisions.remove(new Place(folder, List.of(entry.name())), true);
                }
            });
        }
    }

    public void forget(Predicate<StorageKey> ended) {
        used.stream().filter(ended).toList().forEach(this::clear);
    }

    ConfinedFolder privateFolder(StorageKey key) {
        used.add(key);
        return key.isLasting()
                ? run.persistent("private files of " + key, PRIVATE_QUOTA)
                : run.temporary("private files " + List.copyOf(used).indexOf(key), PRIVATE_QUOTA);
    }
}

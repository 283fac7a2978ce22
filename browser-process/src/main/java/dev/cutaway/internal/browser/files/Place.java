package dev.cutaway.internal.browser.files;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.disk.DiskException;
import dev.cutaway.internal.protocol.files.FileError;
import java.util.List;

/** Where a handle leads. */
record Place(ConfinedFolder folder, List<String> path) {
    boolean isWithin(Place other) {
        return folder.equals(other.folder)
                && path.size() >= other.path.size()
                && path.subList(0, other.path.size()).equals(other.path);
    }

    ConfinedFolder.Entry require(boolean directory) throws DiskException, Refusal {
        ConfinedFolder.Entry entry = folder.find(path).orElseThrow(() -> new Refusal(FileError.NOT_FOUND));
        if (entry.directory() != directory) {
            throw new Refusal(FileError.TYPE_MISMATCH);
        }
        return entry;
    }

    @Override
    public String toString() {
        return String.join("/", path);
    }
}

package dev.cutaway.internal.browser.files;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.disk.DiskException;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.Handle;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The simulated user's own files, and the picker in which the user chooses among them. */
public final class UserDisk {
    private static final long MAX_BYTES = 256 << 20;

    private final Environment environment;
    private final RunFolder run;
    private final FileGrants grants;
    private final Revisions revisions;
    private List<String> choice = List.of();

    UserDisk(Environment environment, RunFolder run, FileGrants grants, Revisions revisions) {
        this.environment = environment;
        this.run = run;
        this.grants = grants;
        this.revisions = revisions;
    }

    /** Paths have slashes between their names. */
    public void put(String path, byte[] content) throws DiskException {
        List<String> names = placeOf(path).path();
        folder().makeDirectories(names.subList(0, names.size() - 1));
        revisions.write(placeOf(path), content);
    }

    /** The answer to every picker from now on. With none, the user cancels. */
    public void willPick(List<String> paths) {
        choice = paths;
    }

    List<Handle> pick(RenderFrameHost host, FileSystemHost.Picker picker, List<String> extensions)
            throws Refusal, DiskException {
        grants.requireAttention(host, "a file picker");
        boolean write = picker == FileSystemHost.Picker.SAVE || picker == FileSystemHost.Picker.EDIT_DIRECTORY;
        boolean directory =
                picker == FileSystemHost.Picker.READ_DIRECTORY || picker == FileSystemHost.Picker.EDIT_DIRECTORY;
        Optional<String> obstacle = findObstacle(picker, directory, extensions);
        if (obstacle.isPresent()) {
            environment
                    .tracer()
                    .decision(
                            "FilePicker",
                            new FileReason.Cancelled(host.url(), obstacle.get()),
                            host.frame().describe());
            throw new Refusal(FileError.ABORTED);
        }
        environment
                .tracer()
                .decision(
                        "FilePicker",
                        new FileReason.Picked(host.url(), choice),
                        host.frame().describe());
        List<Handle> handles = new ArrayList<>();
        for (String path : choice) {
            Place place = placeOf(path);
            if (directory) {
                // Choosing a folder does not show all that is in it, so the browser asks once more.
                if (grants.query(host.storageKey(), place, write) != FileSystemHost.Access.GRANTED
                        && grants.prompt(host, place, write) != FileSystemHost.Access.GRANTED) {
                    environment
                            .tracer()
                            .decision(
                                    "FileAccess",
                                    new FileReason.Denied(
                                            host.origin().toString(), path, write, "the user has not allowed it"));
                    throw new Refusal(FileError.ABORTED);
                }
                folder().makeDirectories(place.path());
            } else if (write) {
                put(path, new byte[0]);
            }
            grants.decide(host.storageKey(), place, write, FileSystemHost.Access.GRANTED);
            handles.add(new Handle(
                    grants.add(host.storageKey(), place),
                    List.of(),
                    path.substring(path.lastIndexOf('/') + 1),
                    directory));
        }
        return handles;
    }

    private Optional<String> findObstacle(FileSystemHost.Picker picker, boolean directory, List<String> extensions)
            throws DiskException {
        if (choice.isEmpty()) {
            return Optional.of("the step has no `pick`");
        }
        if (choice.size() > 1 && picker != FileSystemHost.Picker.OPEN_SEVERAL) {
            return Optional.of("it takes one entry, and the step picks " + choice.size());
        }
        for (String path : choice) {
            Optional<ConfinedFolder.Entry> entry = folder().find(placeOf(path).path());
            if (entry.isEmpty() && !directory && picker != FileSystemHost.Picker.SAVE) {
                return Optional.of(path + " is not on the user's disk");
            }
            if (entry.isPresent() && entry.get().directory() != directory) {
                return Optional.of("%s is no %s".formatted(path, directory ? "directory" : "file"));
            }
            if (!extensions.isEmpty() && extensions.stream().map(Ascii::lower).noneMatch(Ascii.lower(path)::endsWith)) {
                return Optional.of(path + " is of none of its types");
            }
        }
        return Optional.empty();
    }

    private Place placeOf(String path) {
        return new Place(folder(), List.of(path.split("/", -1)));
    }

    private ConfinedFolder folder() {
        return run.temporary("the user's disk", MAX_BYTES);
    }
}

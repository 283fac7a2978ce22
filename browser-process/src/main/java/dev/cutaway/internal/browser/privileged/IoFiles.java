package dev.cutaway.internal.browser.privileged;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.disk.DiskException;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.protocol.findings.Problem;
import dev.cutaway.internal.protocol.privileged.IoThread;
import dev.cutaway.internal.trace.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All the disk that privileged script has: {@code /profile} and {@code /tmp}, each a part of the folder of the run.
 * Permissions are kept here, for the run, so that they hold on every host and for every user.
 */
final class IoFiles {
    private static final int OWNER_READS = 0400;
    private static final int OWNER_WRITES = 0200;
    private static final int DIRECTORY_MODE = 0755;
    private static final int FILE_MODE = 0644;

    /** A path that is known to lie inside. */
    record Place(String root, ConfinedFolder folder, List<String> names) {
        Place child(String name) {
            return new Place(
                    root, folder, Stream.concat(names.stream(), Stream.of(name)).toList());
        }

        Place parent() {
            return new Place(root, folder, names.subList(0, Math.max(0, names.size() - 1)));
        }

        boolean contains(Place other) {
            return (other + "/").startsWith(this + "/");
        }

        @Override
        public String toString() {
            return root + names.stream().map(name -> "/" + name).collect(Collectors.joining());
        }
    }

    final IoBudget budget;
    private final RunFolder run;
    private final Tracer tracer;
    private final Map<String, Integer> permissions = new HashMap<>();
    private boolean warnedOfProfile;

    IoFiles(RunFolder run, Tracer tracer) {
        this.run = run;
        this.tracer = tracer;
        budget = new IoBudget(tracer);
    }

    Tracer tracer() {
        return tracer;
    }

    Place locate(String path) throws IoRefusal {
        if (!path.startsWith("/")) {
            throw new IoRefusal("OperationError", "could not parse path (NS_ERROR_FILE_UNRECOGNIZED_PATH)");
        }
        Deque<String> names = new ArrayDeque<>();
        for (String name : path.split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        String root = "/" + names.poll();
        return switch (root) {
            case IoThread.PROFILE -> new Place(root, run.persistent("IOUtils", IoThread.MAX_BYTES), List.copyOf(names));
            case IoThread.TEMP -> new Place(root, run.temporary("IOUtils", IoThread.MAX_BYTES), List.copyOf(names));
            default -> {
                tracer.decision("IOUtils", new Outside(path));
                throw new IoRefusal("NotAllowedError", "access is denied (NS_ERROR_FILE_ACCESS_DENIED)");
            }
        };
    }

    Optional<ConfinedFolder.Entry> find(Place place) throws DiskException {
        return place.folder().find(place.names());
    }

    IoThread.FileInfo stat(Place place) throws DiskException, IoRefusal {
        ConfinedFolder.Entry entry = find(place)
                .orElseThrow(() -> new IoRefusal("NotFoundError", "file does not exist (NS_ERROR_FILE_NOT_FOUND)"));
        return new IoThread.FileInfo(
                place.toString(),
                entry.directory(),
                entry.size(),
                entry.modified().toEpochMilli(),
                permissions.getOrDefault(place.toString(), entry.directory() ? DIRECTORY_MODE : FILE_MODE));
    }

    List<Place> children(Place directory) throws DiskException, IoRefusal {
        require(directory, OWNER_READS);
        List<ConfinedFolder.Entry> entries = directory.folder().list(directory.names());
        budget.visit(entries.size());
        return entries.stream().map(entry -> directory.child(entry.name())).toList();
    }

    byte[] read(Place file) throws DiskException, IoRefusal {
        require(file, OWNER_READS);
        byte[] bytes = file.folder().read(file.names());
        budget.move(bytes.length);
        return bytes;
    }

    void write(Place file, byte[] bytes) throws DiskException, IoRefusal {
        require(find(file).isPresent() ? file : file.parent(), OWNER_WRITES);
        budget.move(bytes.length);
        file.folder().write(file.names(), bytes);
    }

    void makeDirectories(Place directory) throws DiskException, IoRefusal {
        if (find(directory).isEmpty()) {
            makeDirectories(directory.parent());
            require(directory.parent(), OWNER_WRITES);
            budget.visit(1);
            directory.folder().makeDirectory(directory.names());
        }
    }

    void remove(Place place, boolean recursive) throws DiskException, IoRefusal {
        require(place.parent(), OWNER_WRITES);
        place.folder().remove(place.names(), recursive);
        permissions.keySet().removeIf(path -> (path + "/").startsWith(place + "/"));
    }

    void copy(Place from, Place to) throws DiskException, IoRefusal {
        if (stat(from).directory()) {
            makeDirectories(to);
            for (String name : children(from).stream()
                    .map(child -> child.names().get(from.names().size()))
                    .toList()) {
                copy(from.child(name), to.child(name));
            }
        } else {
            write(to, read(from));
        }
        setPermissions(to, stat(from).permissions());
    }

    /** Within one of the two directories it is a rename, which happens wholly or not at all. */
    void move(Place from, Place to) throws DiskException, IoRefusal {
        require(from.parent(), OWNER_WRITES);
        require(to.parent(), OWNER_WRITES);
        if (!from.root().equals(to.root())) {
            copy(from, to);
            remove(from, true);
        } else if (!from.equals(to)) {
            from.folder().move(from.names(), to.names());
            permissions.remove(to.toString());
            for (String path : List.copyOf(permissions.keySet())) {
                if ((path + "/").startsWith(from + "/")) {
                    permissions.put(to + path.substring(from.toString().length()), permissions.remove(path));
                }
            }
        }
    }

    void setPermissions(Place place, int mode) {
        permissions.put(place.toString(), mode & 0777);
        boolean unusual = (mode & 0777) != DIRECTORY_MODE && (mode & 0777) != FILE_MODE;
        if (unusual && run.hasProfile() && place.root().equals(IoThread.PROFILE) && !warnedOfProfile) {
            warnedOfProfile = true;
            tracer.warning(
                    "limit", "the profile keeps %s, but its permissions last only for this run".formatted(place));
        }
    }

    private void require(Place place, int bit) throws IoRefusal {
        if ((permissions.getOrDefault(place.toString(), bit) & bit) == 0) {
            throw new IoRefusal("NotAllowedError", "access is denied (NS_ERROR_FILE_ACCESS_DENIED)");
        }
    }

    record Outside(String path) implements Problem {
        @Override
        public String why() {
            return "%s lies outside %s and %s, which are all the disk that Cutaway gives a scenario"
                    .formatted(path, IoThread.PROFILE, IoThread.TEMP);
        }

        @Override
        public String kind() {
            return "path-outside-run";
        }

        @Override
        public String symptom() {
            return "IOUtils rejects " + path + " with a NotAllowedError.";
        }

        @Override
        public String fix() {
            return "Begin the path with PathUtils.profileDir or PathUtils.tempDir.";
        }
    }
}

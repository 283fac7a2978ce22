package dev.cutaway.internal.simulator.profile;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.browser.disk.RunFolder;
import dev.cutaway.internal.browser.profile.Profile;
import dev.cutaway.internal.formats.input.InputFiles;
import dev.cutaway.internal.formats.output.AtomicFile;
import dev.cutaway.internal.formats.output.OwnerOnly;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A profile on disk, which one run at a time may use. */
public final class ProfileFolder implements AutoCloseable {
    public static final String FILE_NAME = "profile.json";

    private static final Pattern OWN_FILES =
            Pattern.compile(RunFolder.NAME_IN_PROFILE + "|lock|profile\\.json(\\.tmp|\\.damaged-\\d+)?");

    private final Path file;
    private final FileChannel lock;
    private Profile saved = Profile.EMPTY;
    private Optional<Instant> clock = Optional.empty();
    private final List<String> remarks = new ArrayList<>();
    private Optional<List<String>> secrets = Optional.empty();

    private ProfileFolder(Path file, FileChannel lock) {
        this.file = file;
        this.lock = lock;
    }

    /**
     * Makes the folder if need be, and reads what is in it.
     *
     * @throws FormatException if it cannot be used, is in use, or was written by a later version
     */
    public static ProfileFolder open(Path folder) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw unusable(folder, "it is not a folder");
            }
            Files.createDirectories(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            ProfileFolder opened = new ProfileFolder(folder.resolve(FILE_NAME), lock);
            try {
                opened.lockAndRead(folder);
                opened.tighten(folder);
            } catch (IOException | FormatException e) {
                opened.close();
                throw e;
            }
            return opened;
        } catch (IOException e) {
            throw unusable(folder, InputFiles.describe(e));
        }
    }

    /** What was read, or last written. */
    public Profile profile() {
        return saved;
    }

    /** The latest time that the profile is known to have seen. */
    public Optional<Instant> clock() {
        return clock;
    }

    /** Which of its values are secrets, if the file says. */
    public Optional<List<String>> secrets() {
        return secrets;
    }

    /** A sentence for the user about each thing that was wrong with it. */
    public List<String> remarks() {
        return remarks;
    }

    /** Returns a sentence for the user if it fails. The old file then stays as it was. */
    public Optional<String> save(Profile profile, Instant now, List<String> secretValues) {
        if (profile.equals(saved) && clock.equals(Optional.of(now)) && secrets.equals(Optional.of(secretValues))) {
            return Optional.empty();
        }
        Path draft = file.resolveSibling(FILE_NAME + ".tmp");
        try {
            // A killed run may have left its draft.
            Files.deleteIfExists(draft);
            AtomicFile.replacePrivately(
                    file,
                    draft,
                    ProfileJson.write(profile, now, secretValues)
                            .toIndentedString()
                            .getBytes(StandardCharsets.UTF_8));
            saved = profile;
            secrets = Optional.of(secretValues);
            clock = Optional.of(now);
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot write %s: %s".formatted(file, InputFiles.describe(e)));
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void lockAndRead(Path folder) throws IOException {
        if (!tryLock()) {
            throw unusable(folder, "another run is using it");
        }
        if (!Files.exists(file)) {
            return;
        }
        int version;
        try {
            JsonObject json = JsonObject.parse(Files.readString(file).replaceFirst("^\\uFEFF", ""));
            version = json.intValue("format");
            if (version <= ProfileJson.VERSION) {
                Profile read = ProfileJson.read(json);
                clock = ProfileJson.readClock(json, read);
                secrets = ProfileJson.readSecrets(json);
                saved = read;
            }
        } catch (IllegalArgumentException | IllegalStateException | CharacterCodingException e) {
            setAside(e instanceof CharacterCodingException ? "it is not UTF-8" : String.valueOf(e.getMessage()));
            return;
        }
        if (version > ProfileJson.VERSION) {
            throw unusable(
                    file, "it has format %d, and this Cutaway reads up to %d".formatted(version, ProfileJson.VERSION));
        }
    }

    /** A folder that holds other things too, such as a project, stays as open as it is. */
    private void tighten(Path folder) {
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> entries = listed.toList();
            List<Path> own = entries.stream()
                    .filter(entry -> OWN_FILES
                            .matcher(String.valueOf(entry.getFileName()))
                            .matches())
                    .toList();
            for (Path entry : own) {
                OwnerOnly.tighten(entry);
            }
            if (own.size() == entries.size()) {
                OwnerOnly.tighten(folder);
            }
        } catch (IOException e) {
            remarks.add("other users may be able to read %s: %s".formatted(folder, InputFiles.describe(e)));
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisJvm) {
            return false;
        }
    }

    private void setAside(String problem) throws IOException {
        Path aside;
        int number = 0;
        do {
            aside = file.resolveSibling(FILE_NAME + ".damaged-" + ++number);
        } while (Files.exists(aside));
        Files.move(file, aside);
        remarks.add("%s is damaged (%s). It is kept as %s, and the profile starts empty."
                .formatted(file, problem, aside.getFileName()));
    }

    private static FormatException unusable(Path path, String why) {
        return new FormatException(path.toString(), 0, "cannot use it as a profile: " + why);
    }
}

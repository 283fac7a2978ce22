package dev.cutaway.internal.browser.files;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.FileWriter;
import dev.cutaway.ipc.PendingReceiver;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The copies that writable streams change, which Chromium calls swap files. Each keeps its file from being removed. */
final class Drafts {
    private static final int MAX_OPEN = 1000;
    private static final long MAX_BYTES = 128 << 20;

    private final Environment environment;
    private final Revisions revisions;
    private final Set<Draft> open = new LinkedHashSet<>();

    Drafts(Environment environment, Revisions revisions) {
        this.environment = environment;
        this.revisions = revisions;
    }

    boolean lock(Place place) {
        return open.stream().anyMatch(draft -> draft.file.isWithin(place));
    }

    /** @param stillAllowed is asked again before the file changes */
    void start(Place file, byte[] content, Refusal.Work stillAllowed, PendingReceiver<FileWriter> receiver)
            throws Refusal {
        requireRoom(open.size() < MAX_OPEN, "%d files are open for writing".formatted(MAX_OPEN));
        Draft draft = new Draft(file, stillAllowed);
        draft.resize(content.length);
        draft.bytes = content;
        open.add(draft);
        receiver.bind(environment.sequence(), draft).onDisconnect(reason -> {
            if (open.remove(draft) && draft.changed) {
                environment.tracer().decision("FileWrite", new FileReason.Unsaved(file.toString()));
            }
        });
    }

    private void requireRoom(boolean fits, String limit) throws Refusal {
        if (!fits) {
            environment.tracer().warning("limit", limit);
            throw new Refusal(FileError.NO_SPACE);
        }
    }

    private final class Draft implements FileWriter {
        private final Place file;
        private final Refusal.Work stillAllowed;
        private byte[] bytes = new byte[0];
        private int size;
        private boolean changed;

        Draft(Place file, Refusal.Work stillAllowed) {
            this.file = file;
            this.stillAllowed = stillAllowed;
        }

        @Override
        public CompletableFuture<Optional<FileError>> write(long position, byte[] data) {
            return change(() -> {
                resize(position < 0 || position > Integer.MAX_VALUE ? -1 : Math.max(size, position + data.length));
                System.arraycopy(data, 0, bytes, (int) position, data.length);
            });
        }

        @Override
        public CompletableFuture<Optional<FileError>> truncate(long newSize) {
            return change(() -> resize(newSize));
        }

        @Override
        public CompletableFuture<Optional<FileError>> close() {
            return change(() -> {
                open.remove(this);
                stillAllowed.run();
                revisions.write(file, Arrays.copyOf(bytes, size));
                environment.tracer().decision("FileWrite", new FileReason.Saved(file.toString(), size));
            });
        }

        @Override
        public CompletableFuture<Optional<FileError>> abort() {
            return change(() -> open.remove(this));
        }

        /** A failure ends the stream. */
        private CompletableFuture<Optional<FileError>> change(Refusal.Work work) {
            Optional<FileError> error =
                    open.contains(this) ? Refusal.of(environment.tracer(), work) : Optional.of(FileError.FAILED);
            changed = true;
            if (error.isPresent() || !open.contains(this)) {
                open.remove(this);
                bytes = new byte[0];
            }
            return completedFuture(error);
        }

        private void resize(long wanted) throws Refusal {
            requireRoom(
                    wanted >= 0 && wanted <= FileSystemHost.MAX_FILE_BYTES,
                    "a page's file may have %d MB".formatted(FileSystemHost.MAX_FILE_BYTES >> 20));
            if (wanted > bytes.length) {
                requireRoom(
                        open.stream().mapToLong(draft -> draft.bytes.length).sum() - bytes.length + wanted <= MAX_BYTES,
                        "the files that are open for writing may have %d MB together".formatted(MAX_BYTES >> 20));
                bytes = Arrays.copyOf(
                        bytes, (int) Math.min(Math.max(wanted, 2L * bytes.length), FileSystemHost.MAX_FILE_BYTES));
            }
            Arrays.fill(bytes, (int) Math.min(wanted, size), size, (byte) 0);
            size = (int) wanted;
        }
    }
}

package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.internal.ports.FolderUnusableException;
import dev.cutaway.ipc.internal.ports.Region;
import dev.cutaway.ipc.wire.MalformedMessageException;
import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Shared memory in mapped files. Each claim is a hard link named after its holder, so the file system
 * counts the references, and the broker can drop those of a process that has died.
 */
final class FileRegions implements Region.Store {
    private static final int RESERVED_AT_ONCE = 64 * 1024;

    private final Path folder;
    private final String owner;
    private final LongSupplier unguessable;
    private final Mappings mappings = new Mappings(System::gc);
    private @Nullable Cleaner cleaner;

    FileRegions(Path folder, String owner, LongSupplier unguessable) {
        this.folder = folder;
        this.owner = owner;
        this.unguessable = unguessable;
    }

    static String prefixOf(String process) {
        return "memory+" + process + "+";
    }

    @Override
    public Region allocate(int size) {
        Path file = newName(owner);
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            reserve(channel, size);
            return new FileRegion(file, mappings.add(channel.map(FileChannel.MapMode.READ_WRITE, 0, size)));
        } catch (IOException e) {
            PrivateFolder.deleteQuietly(file);
            throw new FolderUnusableException(size + " bytes of shared memory", PrivateFolder.parentOf(folder), e);
        }
    }

    @Override
    public Region adopt(String name, boolean writable) {
        try {
            Path file = folder.resolve(prefixOf(owner) + Long.toHexString(Long.parseUnsignedLong(name, 16)));
            Set<StandardOpenOption> access = writable
                    ? Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE)
                    : Set.of(StandardOpenOption.READ);
            try (FileChannel channel = FileChannel.open(file, access)) {
                FileChannel.MapMode mode = writable ? FileChannel.MapMode.READ_WRITE : FileChannel.MapMode.READ_ONLY;
                return new FileRegion(file, mappings.add(channel.map(mode, 0, channel.size())));
            }
        } catch (IOException | IllegalArgumentException e) {
            throw new MalformedMessageException("the attached shared memory cannot be mapped", e);
        }
    }

    /** A mapped page that a full disk has no room for would end in SIGBUS when it is first touched. */
    private static void reserve(FileChannel channel, int size) throws IOException {
        ByteBuffer zeros = ByteBuffer.allocate(Math.min(size, RESERVED_AT_ONCE));
        for (int left = size; left > 0; ) {
            left -= channel.write(zeros.clear().limit(Math.min(left, zeros.capacity())));
        }
    }

    private synchronized Path newName(String holder) {
        return folder.resolve(prefixOf(holder) + Long.toHexString(unguessable.getAsLong()));
    }

    private synchronized Cleaner.Cleanable deleteWhenUnreachable(Object holder, Path file) {
        if (cleaner == null) {
            cleaner = Cleaner.create();
        }
        return cleaner.register(holder, () -> PrivateFolder.deleteQuietly(file));
    }

    private final class FileRegion implements Region {
        private final Path file;
        private final ByteBuffer bytes;
        private final Cleaner.Cleanable link;

        FileRegion(Path file, ByteBuffer bytes) {
            this.file = file;
            this.bytes = bytes;
            this.link = deleteWhenUnreachable(this, file);
        }

        @Override
        public ByteBuffer buffer() {
            return bytes.duplicate();
        }

        @Override
        public Region duplicate(boolean writable) {
            try {
                return new FileRegion(
                        Files.createLink(newName(owner), file), writable ? bytes : bytes.asReadOnlyBuffer());
            } catch (IOException e) {
                throw new FolderUnusableException("shared memory", PrivateFolder.parentOf(folder), e);
            } finally {
                Reference.reachabilityFence(this);
            }
        }

        @Override
        public String export(String process) {
            Path theirs = newName(process);
            try {
                Files.move(file, theirs);
            } catch (IOException e) {
                // The receiver will refuse the message, and so end the pipe.
                LoggerFactory.getLogger(FileRegions.class).debug("could not hand over {}", file, e);
            }
            discard();
            return theirs.getFileName().toString().substring(prefixOf(process).length());
        }

        @Override
        public void discard() {
            link.clean();
        }
    }
}

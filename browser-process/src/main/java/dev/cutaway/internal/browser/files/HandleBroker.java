package dev.cutaway.internal.browser.files;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.cutaway.internal.browser.disk.ConfinedFolder;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.FileWriter;
import dev.cutaway.internal.protocol.files.Handle;
import dev.cutaway.internal.protocol.storage.BlobData;
import dev.cutaway.internal.protocol.storage.StorageKey;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Serves one document or worker. It goes by the key that the browser knows, whatever a handle claims. */
final class HandleBroker implements FileSystemHost {
    private final FileSystems files;
    private final StorageKey key;
    private final Optional<RenderFrameHost> document;

    HandleBroker(FileSystems files, StorageKey key, Optional<RenderFrameHost> document) {
        this.files = files;
        this.key = key;
        this.document = document;
    }

    @Override
    public CompletableFuture<Entries> pick(Picker picker, List<String> extensions) {
        List<Handle> picked = new ArrayList<>();
        Optional<FileError> error = attempt(() -> picked.addAll(
                files.userDisk().pick(document.orElseThrow(() -> new Refusal(FileError.FOREIGN)), picker, extensions)));
        return completedFuture(new Entries(error, picked));
    }

    @Override
    public CompletableFuture<Allowed> permission(Handle handle, boolean write, boolean mayAsk) {
        List<Access> access = new ArrayList<>(List.of(Access.DENIED));
        Optional<FileError> error = attempt(() -> access.set(0, accessTo(handle, write, mayAsk)));
        return completedFuture(new Allowed(error, access.get(0)));
    }

    @Override
    public CompletableFuture<Entries> list(Handle directory) {
        List<Handle> children = new ArrayList<>();
        Optional<FileError> error = attempt(() -> {
            Place place = reach(directory, false, false);
            place.folder()
                    .list(place.path())
                    .forEach(entry -> children.add(directory.child(entry.name(), entry.directory())));
        });
        return completedFuture(new Entries(error, children));
    }

    @Override
    public CompletableFuture<Optional<FileError>> open(Handle entry, boolean create, boolean mayAsk) {
        return completedFuture(attempt(() -> {
            Place place = reach(entry, create, create && mayAsk);
            if (!create || place.folder().find(place.path()).isPresent()) {
                place.require(entry.directory());
            } else if (entry.directory()) {
                place.folder().makeDirectory(place.path());
            } else {
                files.revisions.write(place, new byte[0]);
            }
        }));
    }

    @Override
    public CompletableFuture<Optional<FileError>> remove(Handle entry, boolean recursive, boolean mayAsk) {
        return completedFuture(attempt(() -> {
            Place place = reach(entry, true, mayAsk);
            if (files.drafts.lock(place)) {
                throw new Refusal(FileError.LOCKED);
            }
            files.revisions.remove(place, recursive);
        }));
    }

    @Override
    public CompletableFuture<Optional<List<String>>> resolve(Handle from, Handle to) {
        try {
            Place top = locate(from);
            Place below = locate(to);
            return completedFuture(Optional.of(below)
                    .filter(place -> place.isWithin(top))
                    .map(place ->
                            place.path().subList(top.path().size(), place.path().size())));
        } catch (Refusal unknown) {
            return completedFuture(Optional.empty());
        }
    }

    @Override
    public CompletableFuture<Content> read(Handle file) {
        CompletableFuture<Content> content = new CompletableFuture<>();
        attempt(() -> {
                    Place place = reach(file, false, false);
                    ConfinedFolder.Entry entry = place.require(false);
                    // The JDK would take a # for the start of a fragment.
                    String type = Objects.requireNonNullElse(
                            URLConnection.guessContentTypeFromName(entry.name().replace('#', '_')), "");
                    content.complete(new Content(
                            Optional.empty(),
                            new BlobData(type, place.folder().read(place.path())),
                            entry.modified().toEpochMilli(),
                            files.revisions.of(place)));
                })
                .ifPresent(error ->
                        content.complete(new Content(Optional.of(error), new BlobData("", new byte[0]), 0, 0)));
        return content;
    }

    @Override
    public CompletableFuture<Optional<FileError>> checkUnchanged(Handle file, long revision) {
        return completedFuture(attempt(() -> {
            Place place = locate(file);
            place.require(false);
            if (files.revisions.of(place) != revision) {
                tracer().decision("FileAccess", new FileReason.Stale(place.toString()));
                throw new Refusal(FileError.CHANGED);
            }
        }));
    }

    @Override
    public CompletableFuture<Optional<FileError>> createWriter(
            Handle file, boolean keepData, boolean mayAsk, PendingReceiver<FileWriter> writer) {
        Optional<FileError> error = attempt(() -> {
            Place place = reach(file, true, mayAsk);
            place.require(false);
            files.drafts.start(
                    place,
                    keepData ? place.folder().read(place.path()) : new byte[0],
                    () -> reach(file, true, false),
                    writer);
        });
        error.ifPresent(unused -> writer.close());
        return completedFuture(error);
    }

    private Place reach(Handle handle, boolean write, boolean mayAsk) throws Refusal {
        Place place = locate(handle);
        Access access = accessTo(handle, write, mayAsk);
        if (access != Access.GRANTED) {
            String cause = access == Access.DENIED ? "that is blocked" : "the user has not allowed it";
            tracer().decision("FileAccess", new FileReason.Denied(key.toString(), place.toString(), write, cause));
            throw new Refusal(FileError.NOT_ALLOWED);
        }
        return place;
    }

    private Access accessTo(Handle handle, boolean write, boolean mayAsk) throws Refusal {
        Place root = rootOf(handle);
        Access access = handle.root() == Handle.PRIVATE_ROOT ? Access.GRANTED : files.grants.query(key, root, write);
        if (access != Access.PROMPT || !mayAsk || document.isEmpty()) {
            return access;
        }
        files.grants.requireAttention(document.get(), "for permission to use a file");
        return files.grants.prompt(document.get(), root, write);
    }

    private Place locate(Handle handle) throws Refusal {
        Place root = rootOf(handle);
        return new Place(
                root.folder(),
                Stream.concat(root.path().stream(), handle.path().stream()).toList());
    }

    /** A handle may have come in a message or from a database, so a wrong one proves nothing against this renderer. */
    private Place rootOf(Handle handle) throws Refusal {
        if (key.origin().isOpaque()) {
            throw new Refusal(FileError.FOREIGN);
        }
        if (handle.root() == Handle.PRIVATE_ROOT) {
            return new Place(files.privateFolder(key), List.of());
        }
        Optional<Place> picked = files.grants.placeOf(key, handle.root());
        if (picked.isEmpty()) {
            tracer().decision("FileAccess", new FileReason.ForeignHandle(key.toString()));
            throw new Refusal(FileError.NOT_FOUND);
        }
        return picked.get();
    }

    private Optional<FileError> attempt(Refusal.Work work) {
        return Refusal.of(tracer(), work);
    }

    private Tracer tracer() {
        return files.environment.tracer();
    }
}

package dev.cutaway.internal.renderer.modules.files;

import dev.cutaway.internal.protocol.files.Handle;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.SerializableObject;
import dev.cutaway.internal.renderer.bindings.idl.Deserializer;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** https://fs.spec.whatwg.org/#api-filesystemhandle */
@WebInterface("FileSystemHandle")
abstract class FileSystemHandle extends PlatformObject implements SerializableObject {
    final GlobalScope scope;
    final Handle handle;

    FileSystemHandle(GlobalScope scope, Handle handle) {
        this.scope = scope;
        this.handle = handle;
    }

    static FileSystemHandle of(GlobalScope scope, Handle handle) {
        return handle.directory()
                ? new FileSystemDirectoryHandle(scope, handle)
                : new FileSystemFileHandle(scope, handle);
    }

    /** Every honest handle is of a subclass. */
    @Deserializer
    @SuppressWarnings("DoNotCallSuggester")
    static FileSystemHandle refuse() {
        throw DomException.dataClone("A handle is of a file or a directory.");
    }

    /** A handle can be sent anywhere, and opens only where it belongs. */
    static Handle receive(GlobalScope scope, String owner, String root, String path, String name, boolean directory) {
        if (!root.matches("[0-9a-f]{16}") || !owner.equals(ownerOf(scope, HexFormat.fromHexDigitsToLong(root)))) {
            throw DomException.dataClone("The handle belongs to another origin.");
        }
        return new Handle(
                HexFormat.fromHexDigitsToLong(root),
                path.isEmpty() ? List.of() : List.of(path.split("/", -1)),
                name,
                directory);
    }

    @Override
    public List<?> serializedFields() {
        return List.of(
                ownerOf(scope, handle.root()),
                HexFormat.of().toHexDigits(handle.root()),
                String.join("/", handle.path()),
                handle.name());
    }

    @Getter
    String kind() {
        return handle.directory() ? "directory" : "file";
    }

    @Getter
    String name() {
        return handle.name();
    }

    @Operation
    JsPromise isSameEntry(FileSystemHandle other) {
        return FileCalls.of(scope)
                .ask(
                        browser -> browser.resolve(handle, other.handle),
                        path -> handle.directory() == other.handle.directory()
                                && path.filter(List::isEmpty).isPresent());
    }

    @Operation
    JsPromise queryPermission(Dictionary descriptor) {
        return permission(descriptor, false);
    }

    @Operation
    JsPromise requestPermission(Dictionary descriptor) {
        return permission(descriptor, FileCalls.of(scope).mayAsk());
    }

    private JsPromise permission(Dictionary descriptor, boolean mayAsk) {
        boolean write = descriptor.string("mode").equals(Optional.of("readwrite"));
        return FileCalls.of(scope).ask(browser -> browser.permission(handle, write, mayAsk), allowed -> {
            FileCalls.require(allowed.error());
            return Conversions.nameOf(allowed.access());
        });
    }

    private static String ownerOf(GlobalScope scope, long root) {
        return root == Handle.PRIVATE_ROOT
                ? scope.browser().storageKey().toString()
                : scope.origin().toString();
    }
}

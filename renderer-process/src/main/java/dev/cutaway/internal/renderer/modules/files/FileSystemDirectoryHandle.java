package dev.cutaway.internal.renderer.modules.files;

import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.Handle;
import dev.cutaway.internal.renderer.bindings.AsyncIterable;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Deserializer;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** https://fs.spec.whatwg.org/#api-filesystemdirectoryhandle */
@WebInterface("FileSystemDirectoryHandle")
final class FileSystemDirectoryHandle extends FileSystemHandle implements AsyncIterable {
    FileSystemDirectoryHandle(GlobalScope scope, Handle handle) {
        super(scope, handle);
    }

    @Deserializer
    FileSystemDirectoryHandle(@Current GlobalScope scope, String owner, String root, String path, String name) {
        this(scope, receive(scope, owner, root, path, name, true));
    }

    @Operation
    JsPromise getFileHandle(String name, Dictionary options) {
        return open(child(name, false), options.flag("create"));
    }

    @Operation
    JsPromise getDirectoryHandle(String name, Dictionary options) {
        return open(child(name, true), options.flag("create"));
    }

    @Operation
    JsPromise removeEntry(String name, Dictionary options) {
        FileCalls calls = FileCalls.of(scope);
        Handle entry = child(name, false);
        return calls.run(
                browser -> browser.remove(entry, options.flag("recursive"), calls.mayAsk()), () -> JsNullish.UNDEFINED);
    }

    @Operation
    JsPromise resolve(FileSystemHandle possibleDescendant) {
        return FileCalls.of(scope).ask(browser -> browser.resolve(handle, possibleDescendant.handle), path -> path);
    }

    /** It goes through the entries that were there at its first step. */
    @Override
    public AsyncIterable.Iterator iterate(Dictionary options) {
        Deque<Handle> rest = new ArrayDeque<>();
        return new AsyncIterable.Iterator() {
            private @Nullable JsPromise listed;

            @Override
            public void next(Consumer<JsValue> item, Runnable end, Consumer<JsValue> failed) {
                if (scope.isDetached()) {
                    end.run();
                    return;
                }
                if (listed == null) {
                    listed = FileCalls.of(scope).ask(browser -> browser.list(handle), entries -> {
                        FileCalls.require(entries.error());
                        return rest.addAll(entries.handles());
                    });
                }
                Realm realm = scope.realm();
                realm.await(
                        listed.toJs(realm),
                        unused -> Optional.ofNullable(rest.poll())
                                .ifPresentOrElse(
                                        entry -> item.accept(realm.newArray(List.of(entry.name(), of(scope, entry)))),
                                        end),
                        failed);
            }

            @Override
            public JsPromise close(JsValue value) {
                return JsPromise.resolved(scope.realm(), JsNullish.UNDEFINED);
            }
        };
    }

    private JsPromise open(Handle entry, boolean create) {
        FileCalls calls = FileCalls.of(scope);
        return calls.run(browser -> browser.open(entry, create, calls.mayAsk()), () -> of(scope, entry));
    }

    /** The browser refuses the other bad names. */
    private Handle child(String name, boolean directory) {
        FileCalls.require(Optional.of(FileError.BAD_NAME).filter(unused -> name.contains("\\")));
        return handle.child(name, directory);
    }
}

package dev.cutaway.internal.renderer.modules.files;

import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.FileWriter;
import dev.cutaway.internal.protocol.files.FileWriterIpc;
import dev.cutaway.internal.protocol.files.Handle;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Deserializer;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.blob.BlobSource;
import dev.cutaway.internal.renderer.core.blob.File;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Remote;
import java.util.Optional;
import java.util.function.Consumer;

/** https://fs.spec.whatwg.org/#api-filesystemfilehandle */
@WebInterface("FileSystemFileHandle")
final class FileSystemFileHandle extends FileSystemHandle {
    FileSystemFileHandle(GlobalScope scope, Handle handle) {
        super(scope, handle);
    }

    @Deserializer
    FileSystemFileHandle(@Current GlobalScope scope, String owner, String root, String path, String name) {
        this(scope, receive(scope, owner, root, path, name, false));
    }

    @Operation
    JsPromise getFile() {
        return FileCalls.of(scope).ask(browser -> browser.read(handle), content -> {
            FileCalls.require(content.error());
            return new File(content.data(), handle.name(), (double) content.modified(), sourceAt(content.revision()));
        });
    }

    private BlobSource sourceAt(long revision) {
        FileSystemHost browser = FileCalls.of(scope).browser();
        return (read, failed) -> {
            Consumer<Optional<FileError>> conclude = outcome -> scope.deliver(() -> outcome.ifPresentOrElse(
                    error -> failed.accept(new DomException(error.exception(), error.message())), read));
            scope.sequence()
                    .whenDone(
                            ScriptCalls.ask(scope, "FileAccess", () -> browser.checkUnchanged(handle, revision)),
                            conclude,
                            lost -> conclude.accept(Optional.of(FileError.CHANGED)));
        };
    }

    @Operation
    JsPromise createWritable(Dictionary options) {
        if (options.unknown("mode")
                .filter(mode -> mode.toText().equals("exclusive"))
                .isPresent()) {
            scope.notSimulated("the exclusive mode of createWritable");
        }
        FileCalls calls = FileCalls.of(scope);
        Pipe<FileWriter> pipe = Pipe.create(FileWriterIpc.TYPE);
        Remote<FileWriter> writer = pipe.remote().bind(scope.sequence());
        scope.onDetach(writer::close);
        return calls.run(
                browser ->
                        browser.createWriter(handle, options.flag("keepExistingData"), calls.mayAsk(), pipe.receiver()),
                () -> new FileSystemWritableFileStream(scope, writer));
    }
}

package dev.cutaway.internal.renderer.modules.files;

import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.FileSystemHostIpc;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScriptCalls;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;

/** A scope's way to the browser, which does all that happens to a file. */
record FileCalls(GlobalScope scope, FileSystemHost browser) {
    static FileCalls of(GlobalScope scope) {
        if (scope.isDetached()) {
            throw DomException.invalidState("The document is no longer active.");
        }
        return scope.supplements()
                .get(
                        FileCalls.class,
                        () -> new FileCalls(
                                scope,
                                scope.browser().connect(FileSystemHostIpc.TYPE).get()));
    }

    /** A worker has no way to put a question to the user. */
    boolean mayAsk() {
        return scope instanceof Window;
    }

    <T> JsPromise ask(Function<FileSystemHost, CompletableFuture<T>> call, Function<T, Object> convert) {
        return Replies.promise(scope, ScriptCalls.ask(scope, "FileAccess", () -> call.apply(browser)), convert);
    }

    /** For a call that answers only whether it worked. */
    JsPromise run(Function<FileSystemHost, CompletableFuture<Optional<FileError>>> call, Supplier<Object> result) {
        return ask(call, error -> {
            require(error);
            return result.get();
        });
    }

    static void require(Optional<FileError> outcome) {
        if (outcome.isPresent()) {
            FileError error = outcome.get();
            throw error == FileError.BAD_NAME
                    ? JsError.type(error.message())
                    : new DomException(error.exception(), error.message());
        }
    }
}

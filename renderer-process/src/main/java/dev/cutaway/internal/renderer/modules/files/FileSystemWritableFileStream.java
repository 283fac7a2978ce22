package dev.cutaway.internal.renderer.modules.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.files.FileError;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.protocol.files.FileWriter;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.streams.WritableStream;
import dev.cutaway.ipc.Remote;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** https://fs.spec.whatwg.org/#api-filesystemwritablefilestream */
@WebInterface("FileSystemWritableFileStream")
final class FileSystemWritableFileStream extends WritableStream {
    private final GlobalScope scope;
    private final Remote<FileWriter> writer;
    private long position;

    FileSystemWritableFileStream(GlobalScope scope, Remote<FileWriter> writer) {
        super(scope.realm());
        this.scope = scope;
        this.writer = writer;
        drainInto(
                this::take,
                () -> end(writer.get().close()),
                reason -> end(writer.get().abort()));
    }

    @Operation
    JsPromise write(JsValue data) {
        return writeAlone(data);
    }

    @Operation
    JsPromise seek(long offset) {
        return writeAlone(scope.realm().toJs(Map.of("type", "seek", "position", offset)));
    }

    @Operation
    JsPromise truncate(long size) {
        return writeAlone(scope.realm().toJs(Map.of("type", "truncate", "size", size)));
    }

    /** A bad chunk ends the stream, and so its hold on the file. */
    private JsPromise take(JsValue chunk) {
        try {
            return carryOut(chunk);
        } catch (ScriptException refusal) {
            JsPromise failed = scope.realm().newPromise();
            scope.realm()
                    .await(
                            end(writer.get().abort()).toJs(scope.realm()),
                            unused -> failed.reject(refusal),
                            unused -> failed.reject(refusal));
            return failed;
        }
    }

    /** https://fs.spec.whatwg.org/#write-a-chunk */
    private JsPromise carryOut(JsValue chunk) {
        if (!chunk.isNullish()
                && (!(chunk instanceof JsObject)
                        || Conversions.isBufferSource(chunk)
                        || chunk.unwrap(Blob.class).isPresent())) {
            return put(position, chunk);
        }
        Dictionary command = Dictionary.of(chunk);
        return switch (command.string("type").orElse("")) {
            case "write" -> {
                JsValue data = command.value("data").orElseThrow(() -> missing("write", "data"));
                if (data.isNullish()) {
                    throw JsError.type("Invalid params passed. write requires a non-null data");
                }
                yield put(number(command, "position").orElse(position), data);
            }
            case "seek" -> {
                position = number(command, "position").orElseThrow(() -> missing("seek", "position"));
                yield JsPromise.resolved(scope.realm(), JsNullish.UNDEFINED);
            }
            case "truncate" -> {
                long size = number(command, "size").orElseThrow(() -> missing("truncate", "size"));
                position = Math.min(position, size);
                yield settle(writer.get().truncate(size));
            }
            default -> throw JsError.type("The provided value is not of type 'WriteParams'.");
        };
    }

    private JsPromise put(long at, JsValue data) {
        byte[] bytes = Conversions.isBufferSource(data)
                ? Conversions.toBytes(data)
                : data.unwrap(Blob.class)
                        .map(Blob::bytes)
                        .orElseGet(() ->
                                data.toText().replaceAll("\\p{Cs}", "\uFFFD").getBytes(UTF_8));
        position = at + bytes.length;
        // What no file can hold may be too much for a message too, so the browser is asked for the room alone.
        return settle(
                bytes.length > FileSystemHost.MAX_FILE_BYTES
                        ? writer.get().truncate(bytes.length)
                        : writer.get().write(at, bytes));
    }

    private JsPromise end(CompletableFuture<Optional<FileError>> reply) {
        scope.sequence().whenDone(reply, unused -> writer.close());
        return settle(reply);
    }

    private JsPromise settle(CompletableFuture<Optional<FileError>> reply) {
        return Replies.promise(scope, reply, error -> {
            FileCalls.require(error);
            return JsNullish.UNDEFINED;
        });
    }

    private static Optional<Long> number(Dictionary command, String name) {
        return command.value(name).filter(value -> !value.isNullish()).map(Conversions::toLong);
    }

    private static DomException missing(String command, String member) {
        return DomException.syntax("Invalid params passed. %s requires a %s argument".formatted(command, member));
    }
}

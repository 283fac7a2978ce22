package dev.cutaway.internal.renderer.modules.privileged;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.privileged.IoThread;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.broker.Replies;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** {@code IOUtils}. Only text and JSON are converted here: the disk is the browser's I/O thread's. */
record IoUtils(PrivilegedScope scope, IoThread thread) {
    private static final int DIRECTORY_PERMISSIONS = 0755;
    private static final int UMASK = 0022;

    void defineOn(JsObject holder) {
        defineReads(holder);
        define(holder, "write", arguments -> write(arguments, bytesOf(arguments.object(1))), IoThread.Outcome::number);
        define(
                holder,
                "writeUTF8",
                arguments -> write(arguments, arguments.text(1).getBytes(UTF_8)),
                IoThread.Outcome::number);
        define(holder, "writeJSON", this::writeJson, IoThread.Outcome::number);
        define(
                holder,
                "move",
                arguments -> thread.move(
                        arguments.text(0),
                        arguments.text(1),
                        arguments.options(2).flag("noOverwrite")));
        define(
                holder,
                "copy",
                arguments -> thread.copy(
                        arguments.text(0),
                        arguments.text(1),
                        arguments.options(2).flag("noOverwrite"),
                        arguments.options(2).flag("recursive")));
        define(
                holder,
                "remove",
                arguments -> thread.remove(
                        arguments.text(0),
                        unlessFalse(arguments.options(1), "ignoreAbsent"),
                        arguments.options(1).flag("recursive")));
        define(holder, "makeDirectory", arguments -> {
            Dictionary options = arguments.options(1);
            return thread.makeDirectory(
                    arguments.text(0),
                    unlessFalse(options, "createAncestors"),
                    unlessFalse(options, "ignoreExisting"),
                    (int) options.number("permissions", DIRECTORY_PERMISSIONS) & ~UMASK);
        });
        define(
                holder,
                "setPermissions",
                arguments -> thread.setPermissions(
                        arguments.text(0),
                        (int) arguments.required(1).toNumber()
                                & (arguments.value(2).equals(new JsBoolean(false)) ? ~0 : ~UMASK)));
        define(
                holder,
                "setModificationTime",
                arguments -> thread.setModificationTime(arguments.text(0), (long)
                        (arguments.value(1).isUndefined()
                                ? scope.epochMillis()
                                : arguments.value(1).toNumber())),
                IoThread.Outcome::number);
        scope.defineAbsent(
                holder,
                "IOUtils.",
                "computeHexDigest createUniqueDirectory createUniqueFile getDirectory getFile hasChildren profileBeforeChange setAccessTime");
    }

    private void defineReads(JsObject holder) {
        Realm realm = scope.realm();
        define(
                holder,
                "read",
                arguments -> {
                    Dictionary options = arguments.options(1);
                    long most = (long) options.number("maxBytes", -1);
                    if (most >= 0 && options.flag("decompress")) {
                        throw new DomException(
                                "DataError",
                                "Could not read `%s': the `maxBytes' and `decompress' options are mutually exclusive"
                                        .formatted(arguments.text(0)));
                    }
                    return thread.read(
                            arguments.text(0), (long) options.number("offset", 0), most, options.flag("decompress"));
                },
                outcome -> realm.construct("Uint8Array", realm.newArrayBuffer(outcome.bytes())));
        define(holder, "readUTF8", this::readAll, IoUtils::textOf);
        define(
                holder,
                "readJSON",
                this::readAll,
                outcome -> realm.parseJson(textOf(outcome).replaceFirst("^\uFEFF", "")));
        define(
                holder,
                "stat",
                arguments -> thread.stat(arguments.text(0)),
                outcome -> describe(outcome.files().get(0)));
        defineForgiving(
                holder,
                "exists",
                arguments -> thread.stat(arguments.text(0)),
                outcome -> true,
                arguments -> Optional.of(false));
        defineForgiving(
                holder,
                "getChildren",
                arguments -> thread.getChildren(arguments.text(0)),
                outcome -> outcome.files().stream().map(IoThread.FileInfo::path).toList(),
                arguments -> arguments.options(1).flag("ignoreAbsent") ? Optional.of(List.of()) : Optional.empty());
    }

    private CompletableFuture<IoThread.Outcome> readAll(Arguments arguments) {
        return thread.read(arguments.text(0), 0, -1, arguments.options(1).flag("decompress"));
    }

    private CompletableFuture<IoThread.Outcome> writeJson(Arguments arguments) {
        if (arguments
                .options(2)
                .string("mode")
                .filter(mode -> mode.startsWith("append"))
                .isPresent()) {
            throw DomException.notSupported(
                    "Could not write to `%s': IOUtils.writeJSON does not support appending to files."
                            .formatted(arguments.text(0)));
        }
        return write(
                arguments,
                scope.realm()
                        .stringifyJson(arguments.required(1))
                        .orElse("null")
                        .getBytes(UTF_8));
    }

    private CompletableFuture<IoThread.Outcome> write(Arguments arguments, byte[] bytes) {
        Dictionary options = arguments.options(2);
        String named = options.string("mode").orElse("overwrite");
        IoThread.WriteMode mode = switch (named) {
            case "overwrite" -> IoThread.WriteMode.OVERWRITE;
            case "append" -> IoThread.WriteMode.APPEND;
            case "appendOrCreate" -> IoThread.WriteMode.APPEND_OR_CREATE;
            case "create" -> IoThread.WriteMode.CREATE;
            default -> throw JsError.type("'" + named + "' is not a valid value for enumeration WriteMode.");
        };
        if (bytes.length > IoThread.MAX_BYTES) {
            scope.warnOfLimit("a file of IOUtils may have " + IoThread.MAX_BYTES + " bytes");
            throw new DomException(
                    "OperationError", "Could not write to `%s': the file is too large".formatted(arguments.text(0)));
        }
        return thread.write(
                arguments.text(0),
                bytes,
                new IoThread.WriteOptions(
                        mode,
                        options.string("backupFile"),
                        options.string("tmpPath"),
                        options.flag("compress"),
                        options.flag("flush")));
    }

    private static byte[] bytesOf(JsObject data) {
        if (!data.className().equals("Uint8Array")) {
            throw JsError.type("IOUtils.write: Argument 2 does not implement interface Uint8Array.");
        }
        return data.bytes();
    }

    private static String textOf(IoThread.Outcome outcome) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(outcome.bytes())).toString();
        } catch (CharacterCodingException malformed) {
            throw new DomException("NotReadableError", "Could not read the file: it is not UTF-8 encoded");
        }
    }

    private static Map<String, Object> describe(IoThread.FileInfo file) {
        return new TreeMap<>(Map.of(
                "path", file.path(),
                "type", file.directory() ? "directory" : "regular",
                "size", file.directory() ? -1 : file.size(),
                "lastModified", file.lastModified(),
                "permissions", file.permissions()));
    }

    private static boolean unlessFalse(Dictionary options, String name) {
        return options.value(name).map(JsValue::toBoolean).orElse(true);
    }

    private interface Request extends Function<Arguments, CompletableFuture<IoThread.Outcome>> {}

    private void define(JsObject holder, String name, Request request) {
        define(holder, name, request, outcome -> JsNullish.UNDEFINED);
    }

    private void define(JsObject holder, String name, Request request, Function<IoThread.Outcome, Object> result) {
        defineForgiving(holder, name, request, result, arguments -> Optional.empty());
    }

    /** @param ifAbsent the result in place of a NotFoundError, if there is one */
    private void defineForgiving(
            JsObject holder,
            String name,
            Request request,
            Function<IoThread.Outcome, Object> result,
            Function<Arguments, Optional<Object>> ifAbsent) {
        scope.define(holder, name, arguments -> {
            try {
                Optional<Object> absent = ifAbsent.apply(arguments);
                return Replies.promise(
                        scope,
                        request.apply(arguments),
                        outcome -> outcome.failure()
                                .map(failure -> absent.filter(
                                                unused -> failure.name().equals("NotFoundError"))
                                        .orElseThrow(() -> new DomException(failure.name(), failure.message())))
                                .orElseGet(() -> result.apply(outcome)));
            } catch (ScriptException refusal) {
                return JsPromise.rejected(scope.realm(), refusal);
            }
        });
    }
}

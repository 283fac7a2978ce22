package dev.cutaway.internal.simulator.steps;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.disk.DiskException;
import dev.cutaway.internal.browser.files.UserDisk;
import dev.cutaway.internal.protocol.files.FileSystemHost;
import dev.cutaway.internal.trace.Tracer;
import java.util.Base64;
import java.util.Iterator;

/** Carries out a step's {@code disk} and {@code pick}. */
final class UserFiles {
    private UserFiles() {}

    static void prepare(Step step, UserDisk disk, Tracer tracer) {
        disk.willPick(step.json().strings("pick"));
        JsonObject files = step.json().object("disk");
        if (files.isEmpty()) {
            return;
        }
        Iterator<byte[]> attached =
                step.files().stream().skip(step.json().strings("file").size()).iterator();
        for (String path : files.keySet()) {
            JsonObject source = files.object(path);
            if (source.containsKey("file") && !attached.hasNext()) {
                tracer.warning(
                        "limit",
                        "%s is not put on the user's disk: only a step of a scenario file can name a `file`"
                                .formatted(path));
                continue;
            }
            byte[] content = source.containsKey("file")
                    ? attached.next()
                    : source.optionalString("base64")
                            .map(Base64.getDecoder()::decode)
                            .orElseGet(() ->
                                    source.optionalString("body").orElse("").getBytes(UTF_8));
            if (content.length > FileSystemHost.MAX_FILE_BYTES) {
                tracer.warning(
                        "limit",
                        "%s is not put on the user's disk: it has more than %d MB"
                                .formatted(path, FileSystemHost.MAX_FILE_BYTES >> 20));
                continue;
            }
            try {
                disk.put(path, content);
            } catch (DiskException e) {
                tracer.warning("limit", "%s is not put on the user's disk: %s".formatted(path, e.getMessage()));
            }
        }
    }
}

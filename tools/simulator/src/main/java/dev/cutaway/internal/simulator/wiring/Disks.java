package dev.cutaway.internal.simulator.wiring;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.browser.builtin.Disk;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** Reads a scenario's {@code disk}. */
final class Disks {
    private Disks() {}

    static Disk of(Scenario scenario) {
        Map<String, byte[]> files = new HashMap<>();
        scenario.settings()
                .object("disk")
                .forEach((url, content) -> files.put(
                        PercentEncoding.decodeText(Url.of(url).path()),
                        content instanceof JsonObject binary
                                ? Base64.getDecoder().decode(binary.string("base64"))
                                : content.toString().getBytes(StandardCharsets.UTF_8)));
        return new Disk(files);
    }
}

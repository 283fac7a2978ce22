package dev.cutaway.internal.recorder.firefox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.formats.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** A throwaway Firefox profile: the preferences, and the agent's scripts. */
record Profile(Path folder) {
    /** The one folder of a profile that sandboxed processes may read. */
    Path scripts() {
        return folder.resolve("chrome");
    }

    Path marionettePortFile() {
        return folder.resolve("MarionetteActivePort");
    }

    void write(int proxyPort, Path downloads) throws IOException {
        Files.createDirectories(scripts());
        for (String script : List.of("agent.sys.mjs", "content.sys.mjs", "privileged.sys.mjs")) {
            Files.writeString(scripts().resolve(script), resource(script));
        }
        JsonObject own = JsonObject.empty()
                .with("network.proxy.http_port", proxyPort)
                .with("network.proxy.ssl_port", proxyPort)
                .with("browser.download.dir", downloads.toString());
        StringBuilder preferences = new StringBuilder();
        JsonObject groups = JsonObject.parse(resource("preferences.json")).with("of this run", own);
        for (String purpose : groups.keySet()) {
            groups.object(purpose)
                    .forEach((name, value) ->
                            preferences.append("user_pref(\"%s\", %s);\n".formatted(name, literal(value))));
        }
        Files.writeString(folder.resolve("user.js"), preferences);
    }

    private static String literal(Object value) {
        return value instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : value.toString();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Profile.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}

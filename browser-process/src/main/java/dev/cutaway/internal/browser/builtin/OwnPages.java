package dev.cutaway.internal.browser.builtin;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.url.Url;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The markup of the browser's own pages. Each is an ordinary document, whose script asks a privileged interface. */
final class OwnPages {
    /** Parsed before anything else, so that nothing from a network ever runs beside the page's own script. */
    private static final String HEAD = """
            <!doctype html>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
            <style>body { font: 15px/1.4 sans-serif; margin: 24px } th, td { padding: 4px 12px; text-align: left; vertical-align: top }</style>
            """;

    private OwnPages() {}

    static BufferedResponse page(Url url, String name, Tracer tracer) {
        String body = switch (name) {
            case "processes", "process-internals" -> resource("processes.html");
            case "home", "newtab", "privatebrowsing" -> resource("home.html");
            default -> {
                tracer.warning(
                        "not-simulated",
                        "about:%s loads in Firefox's process for it, but has none of its content".formatted(name));
                yield "<h1>about:%s</h1><p>Cutaway does not simulate the content of this page.".formatted(name);
            }
        };
        return Responses.html(url, HEAD + body);
    }

    private static String resource(String name) {
        try (InputStream markup = Objects.requireNonNull(OwnPages.class.getResourceAsStream(name))) {
            return new String(markup.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;

/** The page that stands in for one that could not be loaded. */
final class ErrorPage {
    private static final String MARKUP = """
            <!DOCTYPE html>
            <title>This page could not be shown</title>
            <body style="margin: 24px; background: #f1f3f4; color: #3c4043; font-family: sans-serif">
            <h2>This page could not be shown</h2>
            <p>%s</p>
            <p id="error">%s</p>
            """;

    private ErrorPage() {}

    static DocumentSource of(Url url, String error) {
        String markup = MARKUP.formatted(escape(url.href()), escape(error));
        return new DocumentSource.Inline("text/html;charset=utf-8", markup.getBytes(StandardCharsets.UTF_8));
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}

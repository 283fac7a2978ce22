package dev.cutaway.internal.inspector.html;

import dev.cutaway.internal.formats.input.Wording;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.Collectors;

/** The kinds of page. Each is an entry module, its style sheets, and the only place it may send requests to. */
enum Page {
    RUN("run-page.js", "base narration diagram detail state picture", "'none'"),
    LIVE("live-page.js", "base narration diagram detail state picture live", "'self'"),
    DIFF("diff-page.js", "base diff", "'none'"),
    LESSONS("lessons-page.js", "base lessons", "'none'");

    private static final String TEMPLATE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="referrer" content="no-referrer">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; base-uri 'none'; img-src data:; \
            style-src '%s'; script-src '%s'; connect-src %s">
            <link rel="icon" href="data:,">
            <title>%s</title>
            <style>%s</style>
            <body>
            <noscript>This page needs JavaScript.</noscript>
            <script type="application/json" id="data">%s</script>
            <script type="module">%s</script>
            """;

    private final String entry;
    private final String sheets;
    private final String requests;

    Page(String entry, String sheets, String requests) {
        this.entry = entry;
        this.sheets = sheets;
        this.requests = requests;
    }

    /** Whether a text begins as every page does, up to the hash of its style. */
    static boolean begins(String text) {
        return text.startsWith(TEMPLATE.substring(0, TEMPLATE.indexOf("%s")) + "sha256-");
    }

    String render(String title, String json) {
        String style = Arrays.stream(sheets.split(" "))
                .map(sheet -> Resources.read("style/" + sheet + ".css"))
                .collect(Collectors.joining());
        String script = ScriptBundle.of(entry, module -> Resources.read("script/" + module));
        String safeTitle = Wording.printable(title).replace("&", "&amp;").replace("<", "&lt;");
        // JSON has "<" only inside strings, where its escape means the same and cannot end the element.
        String safeJson = json.replace("<", "\\u003c");
        return TEMPLATE.formatted(hash(style), hash(script), requests, safeTitle, style, safeJson, script);
    }

    // https://www.w3.org/TR/CSP3/#grammardef-hash-source
    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}

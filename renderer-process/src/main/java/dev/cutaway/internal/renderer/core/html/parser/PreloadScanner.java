package dev.cutaway.internal.renderer.core.html.parser;

import dev.cutaway.internal.renderer.core.dom.Document;

/**
 * <a href="https://html.spec.whatwg.org/#speculative-html-parsing">Reads ahead</a> of the parser, and asks for the scripts,
 * style sheets and images that it will probably need. As in Chromium, it sees the response before any script has run.
 */
final class PreloadScanner {
    private final Document document;
    private final HtmlTokenizer response;
    private final StringBuilder written = new StringBuilder();

    PreloadScanner(Document document) {
        this.document = document;
        response = new HtmlTokenizer(new PreloadTags(document));
    }

    void scanResponse(String markup) {
        response.readAll(HtmlTokenizer.buffer(markup));
    }

    void addWritten(String markup) {
        written.append(markup);
    }

    /** What scripts write is parsed at once, so it is worth scanning only when the parser has to wait. */
    void scanWritten() {
        if (!written.isEmpty()) {
            new HtmlTokenizer(new PreloadTags(document)).readAll(HtmlTokenizer.buffer(written.toString()));
            written.setLength(0);
        }
    }
}

package dev.cutaway.internal.renderer.html.parser;

import dev.cutaway.internal.renderer.dom.Document;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * <a href="https://html.spec.whatwg.org/#speculative-html-parsing">Reads ahead</a> while the parser waits for a script,
 * and asks for the scripts, style sheets and images that it will probably need.
 */
final class PreloadScanner {
    private final Document document;
    private final List<String> unscanned = new ArrayList<>();
    private final StringBuilder written = new StringBuilder();
    private @Nullable HtmlTokenizer tokenizer;

    PreloadScanner(Document document) {
        this.document = document;
    }

    void add(String markup) {
        unscanned.add(markup);
    }

    void addWritten(String markup) {
        written.append(markup);
    }

    void scan() {
        if (tokenizer == null) {
            tokenizer = new HtmlTokenizer(new PreloadTags(document));
        }
        for (String markup : unscanned) {
            tokenizer.readAll(HtmlTokenizer.buffer(markup));
        }
        unscanned.clear();
        if (!written.isEmpty()) {
            new HtmlTokenizer(new PreloadTags(document)).readAll(HtmlTokenizer.buffer(written.toString()));
            written.setLength(0);
        }
    }
}

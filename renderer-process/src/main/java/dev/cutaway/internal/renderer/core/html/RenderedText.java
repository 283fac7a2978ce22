package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;

/** {@code innerText}, as the default style sheet renders it. A page's own styles are not consulted. */
final class RenderedText {
    private static final List<String> HIDDEN = Ascii.words("script style template head noscript textarea");
    private static final List<String> BLOCKS = Ascii.words(
            "address article aside blockquote dd div dl dt fieldset figure footer form h1 h2 h3 h4 h5 h6 header hr li main nav ol pre section table tr ul");

    private final StringBuilder text = new StringBuilder();
    private int pendingBreaks;
    private boolean pendingSpace;

    private RenderedText() {}

    static String of(Element element) {
        if (HIDDEN.contains(element.localName())) {
            return element.text();
        }
        RenderedText rendered = new RenderedText();
        element.childList().forEach(child -> rendered.add(child, element.is("pre")));
        return rendered.text.toString();
    }

    private void add(Node node, boolean preformatted) {
        if (node instanceof Text run) {
            run.data().chars().forEach(c -> addCharacter((char) c, preformatted));
        } else if (node instanceof Element element && !HIDDEN.contains(element.localName()) && !element.has("hidden")) {
            if (element.is("br")) {
                pendingSpace = false;
                addCharacter('\n', true);
            }
            int breaks = element.is("p") ? 2 : BLOCKS.contains(element.localName()) ? 1 : 0;
            pendingBreaks = Math.max(pendingBreaks, breaks);
            element.childList().forEach(child -> add(child, preformatted || element.is("pre")));
            pendingBreaks = Math.max(pendingBreaks, breaks);
        }
    }

    private void addCharacter(char c, boolean preformatted) {
        if (!preformatted && Ascii.isWhitespace(c)) {
            pendingSpace = true;
            return;
        }
        if (!text.isEmpty() && pendingBreaks > 0) {
            text.append("\n".repeat(pendingBreaks));
        } else if (!text.isEmpty() && pendingSpace && text.charAt(text.length() - 1) != '\n') {
            text.append(' ');
        }
        pendingBreaks = 0;
        pendingSpace = false;
        text.append(c);
    }
}

package dev.cutaway.internal.formats.secrets;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/** Hands a finder the attributes, text, scripts and comments of HTML or XML, each with what its element says of it. */
record Markup(Finder finder, Excerpt source) {
    private static final Set<String> LABELLED_BY_VALUE = Set.of("submit", "button", "reset", "checkbox", "radio");

    void read() {
        Jsoup.parse(source.text(), Parser.htmlParser().setTrackPosition(true)).forEachNode(node -> {
            if (node instanceof Element element) {
                element.attributes().forEach(attribute -> read(element, attribute));
            } else if (node instanceof DataNode) {
                at(node.sourceRange()).ifPresent(finder.deeper()::inScript);
            } else if (node instanceof Comment) {
                at(node.sourceRange())
                        .filter(whole -> whole.text().startsWith("<!--"))
                        .ifPresent(whole ->
                                finder.inValue(whole.slice(4, whole.text().length()), Suspicion.NONE));
            } else if (node instanceof TextNode text && !text.isBlank() && node.parent() instanceof Element parent) {
                at(node.sourceRange())
                        .ifPresent(raw ->
                                read(parent, raw.unescaped(Escapes.MARKUP).stripped()));
            }
        });
    }

    private void read(Element element, Attribute attribute) {
        boolean isContent =
                attribute.getKey().equals("value") || attribute.getKey().equals("content");
        Suspicion suspicion = isContent ? ofField(element) : ofAttribute(attribute);
        at(attribute.sourceRange().valueRange())
                .ifPresent(raw -> finder.inValue(raw.unescaped(Escapes.MARKUP), suspicion));
    }

    private void read(Element parent, Excerpt text) {
        if (parent.nameIs("textarea")) {
            finder.inValue(text, ofField(parent));
        } else if (Clues.isTelling(parent.tagName())) {
            finder.inValue(text, Suspicion.of(parent.tagName(), finder.ofData()));
        } else {
            finder.inValue(text, Clues.isTelling(parent.id()) ? Suspicion.IF_RANDOM : Suspicion.NONE);
        }
    }

    private static Suspicion ofAttribute(Attribute attribute) {
        return Clues.isTelling(attribute.getKey()) ? Suspicion.IF_RANDOM : Suspicion.NONE;
    }

    private static Suspicion ofField(Element field) {
        if (LABELLED_BY_VALUE.contains(field.attr("type")) || field.nameIs("button")) {
            return Suspicion.NONE;
        }
        return Stream.of("name", "id", "property", "type", "autocomplete")
                .map(attribute -> Suspicion.of(field.attr(attribute), Suspicion.NAMED))
                .max(Suspicion::compareTo)
                .orElseThrow();
    }

    private Optional<Excerpt> at(Range range) {
        return range.isTracked()
                        && range.startPos() < range.endPos()
                        && range.endPos() <= source.text().length()
                ? Optional.of(source.slice(range.startPos(), range.endPos()))
                : Optional.empty();
    }
}

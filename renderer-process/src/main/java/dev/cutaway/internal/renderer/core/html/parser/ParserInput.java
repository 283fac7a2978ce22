package dev.cutaway.internal.renderer.core.html.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import nu.validator.htmlparser.impl.UTF16Buffer;

/** The text that a parser has not read yet, with the <a href="https://html.spec.whatwg.org/#insertion-point">points</a> at which scripts write. */
final class ParserInput {
    /** A stretch of text, or an insertion point. */
    sealed interface Piece {}

    record Markup(UTF16Buffer text, boolean isWritten) implements Piece {}

    static final class InsertionPoint implements Piece {}

    private final Deque<Piece> pieces = new ArrayDeque<>();

    void append(String text) {
        pieces.add(new Markup(HtmlTokenizer.buffer(text), false));
    }

    /** Puts an insertion point before the next character. */
    InsertionPoint openInsertionPoint() {
        InsertionPoint point = new InsertionPoint();
        pieces.addFirst(point);
        return point;
    }

    void close(InsertionPoint point) {
        pieces.remove(point);
    }

    boolean hasInsertionPoint() {
        return pieces.stream().anyMatch(InsertionPoint.class::isInstance);
    }

    /** Inserts text just before the innermost insertion point, which is the first. */
    void write(String text) {
        Deque<Piece> before = new ArrayDeque<>();
        while (pieces.element() instanceof Markup) {
            before.push(pieces.remove());
        }
        pieces.addFirst(new Markup(HtmlTokenizer.buffer(text), true));
        before.forEach(pieces::addFirst);
    }

    /** The next text, unless an insertion point or the end comes first. */
    Optional<Markup> next() {
        while (pieces.peek() instanceof Markup markup) {
            if (markup.text().hasMore()) {
                return Optional.of(markup);
            }
            pieces.remove();
        }
        return Optional.empty();
    }

    boolean isEmpty() {
        return next().isEmpty() && pieces.isEmpty();
    }
}

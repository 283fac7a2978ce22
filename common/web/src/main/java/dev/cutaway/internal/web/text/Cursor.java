package dev.cutaway.internal.web.text;

import java.util.function.IntPredicate;

/** A position in a header value that is being parsed. */
public final class Cursor {
    private final String text;
    private int position;

    public Cursor(String text) {
        this.text = text;
    }

    public boolean atEnd() {
        return position >= text.length();
    }

    /** The next character, or -1 at the end. */
    public int peek() {
        return atEnd() ? -1 : text.charAt(position);
    }

    /** Consumes and returns the next character, or -1 at the end. */
    public int next() {
        return atEnd() ? -1 : text.charAt(position++);
    }

    /** Consumes the character if it comes next. */
    public boolean take(char expected) {
        return peek() == expected && next() == expected;
    }

    public String takeWhile(IntPredicate test) {
        int start = position;
        position = Ascii.skip(text, start, test);
        return text.substring(start, position);
    }

    public String takeUntil(String stops) {
        return takeWhile(c -> stops.indexOf(c) < 0);
    }

    /** The value of the string that opens here: https://fetch.spec.whatwg.org/#collect-an-http-quoted-string */
    public String takeQuoted() {
        StringBuilder value = new StringBuilder();
        next();
        while (!atEnd() && !take('"')) {
            int c = next();
            value.append((char) (c == '\\' && !atEnd() ? next() : c));
        }
        return value.toString();
    }

    /** Everything up to the next separator that is outside quotes, as written. */
    public String takeUntilUnquoted(char separator) {
        int start = position;
        while (!atEnd() && peek() != separator) {
            if (peek() == '"') {
                takeQuoted();
            } else {
                next();
            }
        }
        return text.substring(start, position);
    }
}

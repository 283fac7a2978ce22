package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.web.text.Ascii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the <a href="https://drafts.csswg.org/css-syntax-3/#tokenization">tokens</a> of a selector. */
final class SelectorScanner {
    private static final int END = -1;
    private static final int MAX_ESCAPE_DIGITS = 6;

    /** Unwinds the parser when the text is no selector. */
    static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Invalid() {
            super(null, null, false, false);
        }
    }

    private final String text;
    private int position;

    SelectorScanner(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    int peek() {
        return peek(0);
    }

    private int peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    boolean take(String expected) {
        boolean found = text.regionMatches(true, position, expected, 0, expected.length());
        position += found ? expected.length() : 0;
        return found;
    }

    /** As in CSS, the end of the text closes any bracket. */
    void close(String bracket) {
        skipSpace();
        if (!take(bracket) && !atEnd()) {
            throw new Invalid();
        }
    }

    /** Skips white space and comments, and says whether there was white space. */
    boolean skipSpace() {
        boolean space = false;
        while (true) {
            if (Ascii.isWhitespace(peek())) {
                space = true;
                position++;
            } else if (take("/*")) {
                int end = text.indexOf("*/", position);
                position = end < 0 ? text.length() : end + 2;
            } else {
                return space;
            }
        }
    }

    boolean atIdentifier() {
        int first = peek() == '-' ? peek(1) : peek();
        return isNameCharacter(first) && !Ascii.isDigit(first);
    }

    String identifier() {
        if (!atIdentifier()) {
            throw new Invalid();
        }
        StringBuilder name = new StringBuilder();
        while (isNameCharacter(peek())) {
            name.appendCodePoint(character());
        }
        return name.toString();
    }

    String identifierOrString() {
        int quote = peek();
        if (quote != '"' && quote != '\'') {
            return identifier();
        }
        position++;
        StringBuilder value = new StringBuilder();
        while (!atEnd() && !take(Character.toString(quote))) {
            if (peek() == '\n') {
                throw new Invalid();
            }
            if (!take("\\\n")) {
                value.appendCodePoint(character());
            }
        }
        return value.toString();
    }

    /** Takes what the pattern matches here. */
    Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            throw new Invalid();
        }
        position = matcher.end();
        return matcher;
    }

    /** Skips to the comma or bracket that ends the present argument. */
    void skipArgument() {
        for (int depth = 0; !atEnd() && (depth > 0 || (peek() != ',' && peek() != ')')); position++) {
            depth += peek() == '(' ? 1 : peek() == ')' ? -1 : 0;
        }
    }

    private int character() {
        if (!take("\\")) {
            return text.charAt(position++);
        }
        int end = Math.min(Ascii.skip(text, position, Ascii::isHex), position + MAX_ESCAPE_DIGITS);
        if (end == position) {
            return atEnd() ? 0xFFFD : text.charAt(position++);
        }
        int code = Integer.parseInt(text, position, end, 16);
        position = end;
        position += Ascii.isWhitespace(peek()) ? 1 : 0;
        return code == 0 || !Character.isValidCodePoint(code) ? 0xFFFD : code;
    }

    private static boolean isNameCharacter(int c) {
        return Ascii.isAlpha(c) || Ascii.isDigit(c) || c == '-' || c == '_' || c == '\\' || c >= 0x80;
    }
}

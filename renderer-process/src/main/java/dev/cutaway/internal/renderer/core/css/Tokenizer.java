package dev.cutaway.internal.renderer.core.css;

import dev.cutaway.internal.renderer.core.css.Token.Kind;
import dev.cutaway.internal.web.text.Ascii;

/** Cuts CSS into <a href="https://drafts.csswg.org/css-syntax-3/#consume-token">tokens</a>, one at a time, and drops its comments. */
final class Tokenizer {
    private static final int END = -1;
    private static final int MAX_ESCAPE_DIGITS = 6;
    private static final int REPLACEMENT = 0xFFFD;

    private final String text;
    private int start;
    private int at;

    Tokenizer(String text) {
        this.text = text;
    }

    /** The token that begins here, or after the comments that do. */
    Token read(int from) {
        at = from;
        while (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            at = close < 0 ? text.length() : close + 2;
        }
        start = at;
        int first = peek(0);
        if (first == END) {
            return token(Kind.END, "");
        }
        if (Ascii.isWhitespace(first)) {
            skipSpace();
            return token(Kind.SPACE, " ");
        }
        if (first == '"' || first == '\'') {
            return string(first);
        }
        if (startsNumber()) {
            return numeric();
        }
        if (take("<!--") || take("-->")) {
            return token(Kind.HTML_COMMENT, text.substring(start, at));
        }
        if (startsIdent()) {
            return identLike();
        }
        at++;
        if (first == '#' && (isNamePart(peek(0)) || isEscape(0))) {
            return token(startsIdent() ? Kind.ID : Kind.HASH, name());
        }
        if (first == '@' && startsIdent()) {
            return token(Kind.AT_KEYWORD, name());
        }
        return token(Kind.DELIM, Character.toString(first));
    }

    private Token token(Kind kind, String value) {
        return new Token(kind, value, 0, start, at);
    }

    private Token string(int quote) {
        StringBuilder value = new StringBuilder();
        at++;
        while (peek(0) != END && peek(0) != quote) {
            if (isNewline(peek(0))) {
                return token(Kind.BAD, "");
            }
            if (peek(0) == '\\' && (peek(1) == END || isNewline(peek(1)))) {
                at++;
                skipOneSpace();
            } else {
                value.appendCodePoint(character());
            }
        }
        at += peek(0) == quote ? 1 : 0;
        return token(Kind.STRING, value.toString());
    }

    private Token numeric() {
        at += isSign(peek(0)) ? 1 : 0;
        skipDigits();
        if (peek(0) == '.' && Ascii.isDigit(peek(1))) {
            at++;
            skipDigits();
        }
        if ((peek(0) == 'e' || peek(0) == 'E') && Ascii.isDigit(peek(isSign(peek(1)) ? 2 : 1))) {
            at += 2;
            skipDigits();
        }
        double number = Double.parseDouble(text.substring(start, at));
        String unit = take("%") ? "%" : startsIdent() ? name() : "";
        return new Token(Kind.NUMERIC, unit, number, start, at);
    }

    private Token identLike() {
        String name = name();
        if (!take("(")) {
            return token(Kind.IDENT, name);
        }
        if (Ascii.lower(name).equals("url")) {
            skipSpace();
            if (peek(0) != '"' && peek(0) != '\'') {
                return url();
            }
        }
        return token(Kind.FUNCTION, name);
    }

    private Token url() {
        StringBuilder value = new StringBuilder();
        boolean bad = false;
        while (peek(0) != END && !take(")")) {
            int next = peek(0);
            if (Ascii.isWhitespace(next)) {
                skipSpace();
                bad |= peek(0) != ')' && peek(0) != END;
            } else {
                bad |= next == '"' || next == '\'' || next == '(' || (next == '\\' && !isEscape(0));
                value.appendCodePoint(character());
            }
        }
        return bad ? token(Kind.BAD, "") : token(Kind.URL, value.toString());
    }

    private String name() {
        StringBuilder name = new StringBuilder();
        while (isNamePart(peek(0)) || isEscape(0)) {
            name.appendCodePoint(character());
        }
        return name.toString();
    }

    /** The next character, or what the <a href="https://drafts.csswg.org/css-syntax-3/#consume-escaped-code-point">escape</a> here stands for. */
    private int character() {
        boolean escaped = take("\\");
        int digits = at;
        while (escaped && at - digits < MAX_ESCAPE_DIGITS && Ascii.isHex(peek(0))) {
            at++;
        }
        if (at == digits) {
            int plain = peek(0);
            at += plain == END ? 0 : 1;
            return plain <= 0 ? REPLACEMENT : plain;
        }
        int code = Integer.parseInt(text, digits, at, 16);
        skipOneSpace();
        boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
        return code == 0 || surrogate || !Character.isValidCodePoint(code) ? REPLACEMENT : code;
    }

    private boolean startsNumber() {
        int sign = isSign(peek(0)) ? 1 : 0;
        return Ascii.isDigit(peek(sign)) || (peek(sign) == '.' && Ascii.isDigit(peek(sign + 1)));
    }

    private boolean startsIdent() {
        int dash = peek(0) == '-' ? 1 : 0;
        return (isNamePart(peek(dash)) && !Ascii.isDigit(peek(dash))) || isEscape(dash);
    }

    private boolean isEscape(int ahead) {
        return peek(ahead) == '\\' && !isNewline(peek(ahead + 1));
    }

    private boolean take(String expected) {
        boolean found = text.startsWith(expected, at);
        at += found ? expected.length() : 0;
        return found;
    }

    private void skipOneSpace() {
        if (!take("\r\n") && Ascii.isWhitespace(peek(0))) {
            at++;
        }
    }

    private void skipSpace() {
        at = Ascii.skip(text, at, Ascii::isWhitespace);
    }

    private void skipDigits() {
        at = Ascii.skip(text, at, Ascii::isDigit);
    }

    private int peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    private static boolean isSign(int c) {
        return c == '+' || c == '-';
    }

    private static boolean isNewline(int c) {
        return c == '\n' || c == '\r' || c == '\f';
    }

    static boolean isNamePart(int c) {
        return Ascii.isAlpha(c) || Ascii.isDigit(c) || c == '-' || c == '_' || c >= 0x80 || c == 0;
    }
}

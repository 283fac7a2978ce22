package dev.cutaway.internal.renderer.rendering.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a property's value, or a media query, into <a href="https://drafts.csswg.org/css-syntax/#tokenization">tokens</a>. */
public final class Tokenizer {
    private static final int DEEPEST = 32;

    private final String text;
    private int at;

    private Tokenizer(String text) {
        this.text = text;
    }

    public static List<Token> tokenize(String text) {
        return new Tokenizer(text).tokens(0);
    }

    private List<Token> tokens(int depth) {
        List<Token> tokens = new ArrayList<>();
        while (at < text.length()) {
            char next = peek(0);
            if (Character.isWhitespace(next)) {
                at++;
            } else if (next == '/' && peek(1) == '*') {
                int end = text.indexOf("*/", at + 2);
                at = end < 0 ? text.length() : end + 2;
            } else if (next == ')' && depth > 0) {
                at++;
                break;
            } else {
                tokens.add(token(next, depth));
            }
        }
        return tokens;
    }

    private Token token(char first, int depth) {
        int sign = first == '+' || first == '-' ? 1 : 0;
        if (isDigit(peek(sign)) || (peek(sign) == '.' && isDigit(peek(sign + 1)))) {
            return numeric(sign);
        }
        if (first == '"' || first == '\'') {
            return quoted(first);
        }
        if (first == '#') {
            at++;
            return new Token.Hash(name());
        }
        String name = first == '-' && !isNamePart(peek(1)) ? "" : name();
        if (peek(0) == '(' && name.equalsIgnoreCase("url") && peek(1) != '"' && peek(1) != '\'') {
            return new Token.Call("url", List.of(quoted(')')));
        }
        if (peek(0) == '(' && depth < DEEPEST) {
            at++;
            return new Token.Call(name.toLowerCase(Locale.ROOT), tokens(depth + 1));
        }
        return name.isEmpty() ? new Token.Delim(text.charAt(at++)) : new Token.Ident(name);
    }

    private Token numeric(int sign) {
        int start = at;
        at += sign;
        skipDigits();
        if (peek(0) == '.' && isDigit(peek(1))) {
            at++;
            skipDigits();
        }
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(peek(1) == '-' || peek(1) == '+' ? 2 : 1))) {
            at += 2;
            skipDigits();
        }
        double value = Double.parseDouble(text.substring(start, at));
        if (peek(0) == '%') {
            at++;
            return new Token.Numeric(value, "%");
        }
        return new Token.Numeric(value, name().toLowerCase(Locale.ROOT));
    }

    private Token quoted(char quote) {
        StringBuilder content = new StringBuilder();
        at++;
        while (at < text.length() && peek(0) != quote) {
            char next = text.charAt(at++);
            content.appendCodePoint(next == '\\' && at < text.length() ? escape() : next);
        }
        at++;
        return new Token.Quoted(content.toString());
    }

    private int escape() {
        int start = at;
        while (at - start < 6 && peek(0) < 128 && Character.digit(peek(0), 16) >= 0) {
            at++;
        }
        if (at == start) {
            return text.charAt(at++);
        }
        int code = Integer.parseInt(text, start, at, 16);
        at += peek(0) == ' ' ? 1 : 0;
        return code > 0 && Character.isValidCodePoint(code) ? code : 0xFFFD;
    }

    private String name() {
        int start = at;
        while (isNamePart(peek(0))) {
            at++;
        }
        return text.substring(start, at);
    }

    private void skipDigits() {
        while (isDigit(peek(0))) {
            at++;
        }
    }

    private char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : '\0';
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isNamePart(char character) {
        return Character.isLetterOrDigit(character) || character == '-' || character == '_' || character > 127;
    }
}

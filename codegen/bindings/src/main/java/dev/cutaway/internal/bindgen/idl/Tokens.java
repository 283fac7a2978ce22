package dev.cutaway.internal.bindgen.idl;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cursor over the <a href="https://webidl.spec.whatwg.org/#idl-grammar">tokens</a> of an IDL file. */
final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("//.*|\"[^\"]*\"|\\.\\.\\.|-?\\d[\\w.]*|[\\w-]+|\\S");

    private final String file;
    private final String text;
    private final Matcher matcher;
    private String current = "";
    private int position;

    Tokens(String file, String text) {
        this.file = file;
        this.text = text;
        matcher = TOKEN.matcher(text);
        advance();
    }

    /** The next token, which is "" at the end. */
    String peek() {
        return current;
    }

    String next() {
        String token = current;
        if (token.isEmpty()) {
            throw expected("more");
        }
        advance();
        return token;
    }

    /** A leading underscore only escapes a keyword. */
    String identifier() {
        if (current.isEmpty() || !Character.isJavaIdentifierStart(current.charAt(0))) {
            throw expected("a name");
        }
        return current.startsWith("_") ? next().substring(1) : next();
    }

    boolean take(String token) {
        boolean found = current.equals(token);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected(token);
        }
    }

    private void advance() {
        do {
            current = matcher.find() ? matcher.group() : "";
        } while (current.startsWith("//"));
        position = current.isEmpty() ? text.length() : matcher.end();
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException("%s line %d: expected %s but found '%s'"
                .formatted(file, text.substring(0, position).lines().count(), what, current));
    }
}

package dev.cutaway.internal.renderer.rendering.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A <a href="https://drafts.csswg.org/css-syntax/#component-value">component value</a>. */
public sealed interface Token {
    /** The token as CSS text. */
    String css();

    default boolean isKeyword(String keyword) {
        return this instanceof Ident ident && ident.name().equalsIgnoreCase(keyword);
    }

    default boolean isDelim(char character) {
        return this instanceof Delim delim && delim.character() == character;
    }

    record Ident(String name) implements Token {
        String keyword() {
            return name.toLowerCase(Locale.ROOT);
        }

        @Override
        public String css() {
            return name;
        }
    }

    /** A number (with an empty unit), a percentage or a dimension. */
    record Numeric(double value, String unit) implements Token {
        @Override
        public String css() {
            return Numbers.format(value) + unit;
        }
    }

    record Hash(String digits) implements Token {
        @Override
        public String css() {
            return "#" + digits;
        }
    }

    record Quoted(String text) implements Token {
        @Override
        public String css() {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
    }

    record Delim(char character) implements Token {
        @Override
        public String css() {
            return String.valueOf(character);
        }
    }

    /** A function, or with an empty name, a group in parentheses. */
    record Call(String name, List<Token> arguments) implements Token {
        @Override
        public String css() {
            return name + "(" + join(arguments) + ")";
        }
    }

    static String join(List<Token> tokens) {
        StringBuilder text = new StringBuilder();
        for (Token token : tokens) {
            text.append(text.isEmpty() || token.isDelim(',') ? "" : " ").append(token.css());
        }
        return text.toString();
    }

    /** The runs of tokens between the separators. */
    static List<List<Token>> split(List<Token> tokens, char separator) {
        List<List<Token>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= tokens.size(); i++) {
            if (i == tokens.size() || tokens.get(i).isDelim(separator)) {
                runs.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        return runs;
    }
}

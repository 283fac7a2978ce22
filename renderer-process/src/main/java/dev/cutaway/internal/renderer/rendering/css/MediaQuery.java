package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.protocol.geometry.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A <a href="https://drafts.csswg.org/mediaqueries-4/">media query list</a>, for a light desktop screen with a mouse. */
public record MediaQuery(List<Token> tokens) {
    private static final Map<String, String> FIXED_FEATURES = Map.of(
            "prefers-color-scheme",
            "light",
            "prefers-reduced-motion",
            "no-preference",
            "hover",
            "hover",
            "pointer",
            "fine",
            "display-mode",
            "browser");

    public static MediaQuery parse(String text) {
        return new MediaQuery(Tokenizer.tokenize(text));
    }

    public boolean matches(Size viewport) {
        return tokens.isEmpty() || Token.split(tokens, ',').stream().anyMatch(query -> holds(query, viewport));
    }

    private static boolean holds(List<Token> condition, Size viewport) {
        if (!condition.isEmpty() && condition.get(0).isKeyword("not")) {
            return !holds(condition.subList(1, condition.size()), viewport);
        }
        boolean all = !condition.isEmpty();
        boolean any = false;
        boolean either = false;
        for (Token token : condition) {
            either |= token.isKeyword("or");
            if (!token.isKeyword("and") && !token.isKeyword("or") && !token.isKeyword("only")) {
                boolean holds = token instanceof Token.Call group
                        ? feature(group.arguments(), viewport)
                        : token.isKeyword("screen") || token.isKeyword("all");
                all &= holds;
                any |= holds;
            }
        }
        return either ? any : all;
    }

    private static boolean feature(List<Token> tokens, Size viewport) {
        if (tokens.isEmpty()
                || tokens.get(0) instanceof Token.Call
                || tokens.get(0).isKeyword("not")) {
            return holds(tokens, viewport);
        }
        String name = tokens.get(0).css().toLowerCase(Locale.ROOT);
        if (tokens.size() == 1) {
            return name.equals("hover") || name.equals("pointer") || name.equals("color");
        }
        if (tokens.size() != 3 || !tokens.get(1).isDelim(':')) {
            return range(tokens, viewport);
        }
        double wanted = pixels(tokens.get(2), viewport);
        return switch (name) {
            case "min-width" -> viewport.width() >= wanted;
            case "max-width" -> viewport.width() <= wanted;
            case "width" -> viewport.width() == wanted;
            case "min-height" -> viewport.height() >= wanted;
            case "max-height" -> viewport.height() <= wanted;
            case "height" -> viewport.height() == wanted;
            case "orientation" ->
                tokens.get(2).isKeyword(viewport.width() > viewport.height() ? "landscape" : "portrait");
            default -> tokens.get(2).isKeyword(FIXED_FEATURES.getOrDefault(name, ""));
        };
    }

    /** A chain of comparisons, such as {@code 400px <= width < 700px}. */
    private static boolean range(List<Token> tokens, Size viewport) {
        double left = pixels(tokens.get(0), viewport);
        String operator = "";
        for (Token token : tokens.subList(1, tokens.size())) {
            if (token instanceof Token.Delim) {
                operator += token.css();
                continue;
            }
            double right = pixels(token, viewport);
            if (Double.isNaN(left + right) || !operator.contains(left < right ? "<" : left > right ? ">" : "=")) {
                return false;
            }
            left = right;
            operator = "";
        }
        return operator.isEmpty();
    }

    private static double pixels(Token token, Size viewport) {
        if (token.isKeyword("width") || token.isKeyword("height")) {
            return token.isKeyword("width") ? viewport.width() : viewport.height();
        }
        Value.Length length = new Units(16, 16, viewport).length(token);
        return length == null ? Double.NaN : length.pixels();
    }
}

package dev.cutaway.internal.renderer.rendering.css;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One {@code name: value} pair.
 *
 * @param longhands what it sets; empty for a custom property, and while the value waits for {@code var()} or is not understood
 */
public record Declaration(String name, List<Token> tokens, boolean important, Map<Property, List<Token>> longhands) {
    /** A value this long can only come from variables that multiply each other. */
    private static final int MOST_TOKENS = 4096;

    public static Declaration of(String written, List<Token> tokens, boolean important) {
        String name = written.startsWith("--") ? written : written.toLowerCase(Locale.ROOT);
        return new Declaration(
                name, tokens, important, usesVariables(tokens) ? Map.of() : Shorthands.expand(name, tokens));
    }

    /** False if the property is unknown, or the value invalid or not simulated. */
    public boolean isUnderstood() {
        return isCustom()
                || !longhands.isEmpty()
                || (usesVariables(tokens) && !Shorthands.longhands(name).isEmpty());
    }

    public boolean isCustom() {
        return name.startsWith("--");
    }

    public String css() {
        return name + ": " + valueText() + (important ? " !important;" : ";");
    }

    /** The value as the CSSOM gives it back. */
    public String valueText() {
        if (longhands.isEmpty()) {
            return Token.join(tokens);
        }
        return textOf(tokens);
    }

    /** Colours other than names are given back as {@code rgb()}. */
    public static String textOf(List<Token> tokens) {
        List<Token> shown = new ArrayList<>();
        for (Token token : tokens) {
            Value color = token instanceof Token.Ident ? null : Colors.parse(token);
            shown.add(color == null ? token : new Token.Ident(color.css()));
        }
        return Token.join(shown);
    }

    /** What it sets once variables are filled in; a value that turns out invalid unsets its properties. */
    public Map<Property, List<Token>> resolve(Map<String, List<Token>> variables) {
        if (!longhands.isEmpty() || isCustom()) {
            return longhands;
        }
        List<Token> filled = substitute(tokens, variables);
        Map<Property, List<Token>> resolved = filled == null ? Map.of() : Shorthands.expand(name, filled);
        return resolved.isEmpty() ? Shorthands.expand(name, List.of(new Token.Ident("unset"))) : resolved;
    }

    /** <a href="https://drafts.csswg.org/css-variables-1/#substitute-a-var">Fills in</a> variables; null if one is missing. */
    public static @Nullable List<Token> substitute(List<Token> tokens, Map<String, List<Token>> variables) {
        List<Token> result = new ArrayList<>();
        for (Token token : tokens) {
            if (!(token instanceof Token.Call call)) {
                result.add(token);
                continue;
            }
            List<Token> arguments = call.arguments();
            boolean isVariable = call.name().equals("var") && !arguments.isEmpty();
            List<Token> inner = isVariable ? variables.get(arguments.get(0).css()) : substitute(arguments, variables);
            if (inner == null && isVariable && arguments.size() > 1) {
                inner = substitute(arguments.subList(2, arguments.size()), variables);
            }
            if (inner == null) {
                return null;
            }
            result.addAll(isVariable ? inner : List.of(new Token.Call(call.name(), inner)));
        }
        return count(result) > MOST_TOKENS ? null : result;
    }

    private static int count(List<Token> tokens) {
        int count = tokens.size();
        for (Token token : tokens) {
            count += token instanceof Token.Call call ? count(call.arguments()) : 0;
        }
        return count;
    }

    private static boolean usesVariables(List<Token> tokens) {
        for (Token token : tokens) {
            if (token instanceof Token.Call call && (call.name().equals("var") || usesVariables(call.arguments()))) {
                return true;
            }
        }
        return false;
    }
}

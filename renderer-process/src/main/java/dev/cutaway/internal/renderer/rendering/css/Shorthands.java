package dev.cutaway.internal.renderer.rendering.css;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns a shorthand into the longhands that it sets. */
public final class Shorthands {
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    /** Each shorthand's longhands; a star stands for the four sides. */
    private static final Map<String, List<Property>> LONGHANDS = table("""
      margin: margin-*
      padding: padding-*
      inset: *
      border-width: border-*-width
      border-style: border-*-style
      border-color: border-*-color
      margin-block: margin-top margin-bottom
      margin-inline: margin-left margin-right
      padding-block: padding-top padding-bottom
      padding-inline: padding-left padding-right
      overflow: overflow-x overflow-y
      gap: row-gap column-gap
      border: border-*-width border-*-style border-*-color
      border-top: border-top-width border-top-style border-top-color
      border-right: border-right-width border-right-style border-right-color
      border-bottom: border-bottom-width border-bottom-style border-bottom-color
      border-left: border-left-width border-left-style border-left-color
      background: background-color
      text-decoration: text-decoration-line
      list-style: list-style-type
      flex-flow: flex-direction flex-wrap
      flex: flex-grow flex-shrink flex-basis
      font: font-style font-weight font-size line-height font-family
      animation: animation-duration animation-timing-function animation-delay animation-iteration-count \
      animation-direction animation-fill-mode animation-name
      transition: transition-duration transition-timing-function transition-delay transition-property""");

    private Shorthands() {}

    /** The properties that a name sets: several for a shorthand, one for a longhand, none if it is unknown. */
    public static List<Property> longhands(String name) {
        Property longhand = Property.named(name);
        return longhand != null ? List.of(longhand) : LONGHANDS.getOrDefault(name, List.of());
    }

    /** Whether the shorthand lists one value for each side or axis, where a missing one repeats its opposite. */
    public static boolean repeats(String name) {
        return switch (name) {
            case "inset", "border-width", "border-style", "border-color", "overflow", "gap" -> true;
            default -> name.startsWith("margin") || name.startsWith("padding");
        };
    }

    /** The tokens of each longhand; empty if the value is invalid or not simulated. */
    public static Map<Property, List<Token>> expand(String name, List<Token> tokens) {
        List<Property> longhands = longhands(name);
        if (longhands.isEmpty() || tokens.isEmpty()) {
            return Map.of();
        }
        Map<Property, List<Token>> parts = new LinkedHashMap<>();
        if (isGlobalKeyword(tokens)) {
            for (Property longhand : longhands) {
                parts.put(longhand, tokens);
            }
            return parts;
        }
        boolean understood = switch (name) {
            case "border" -> border(tokens, longhands, parts);
            case "flex" -> flex(tokens, parts);
            case "font" -> font(tokens, parts);
            case "animation", "transition" -> lists(tokens, longhands, parts);
            default ->
                Property.named(name) != null
                        ? parts.put(longhands.get(0), tokens) == null
                        : repeats(name) ? sides(tokens, longhands, parts) : anyOrder(tokens, longhands, parts);
        };
        for (Property longhand : longhands) {
            if (!parts.containsKey(longhand)) {
                parts.put(longhand, longhand.initialTokens());
            }
            understood &= longhand.compute(parts.get(longhand), Units.ANY) != null;
        }
        return understood ? parts : Map.of();
    }

    private static boolean isGlobalKeyword(List<Token> tokens) {
        Token first = tokens.get(0);
        return tokens.size() == 1
                && (first.isKeyword("inherit") || first.isKeyword("initial") || first.isKeyword("unset"));
    }

    private static boolean sides(List<Token> tokens, List<Property> longhands, Map<Property, List<Token>> parts) {
        for (int side = 0; side < longhands.size(); side++) {
            int index = side < tokens.size() ? side : side == 3 && tokens.size() > 1 ? 1 : 0;
            parts.put(longhands.get(side), List.of(tokens.get(index)));
        }
        return tokens.size() <= longhands.size();
    }

    /** Gives each token to the first longhand that takes it and has none yet. */
    private static boolean anyOrder(List<Token> tokens, List<Property> longhands, Map<Property, List<Token>> parts) {
        for (Token token : tokens) {
            int before = parts.size();
            for (Property longhand : longhands) {
                if (!parts.containsKey(longhand) && longhand.accepts(token)) {
                    parts.put(longhand, List.of(token));
                    break;
                }
            }
            if (parts.size() == before && !(token.isKeyword("none") && longhands.contains(Property.BACKGROUND_COLOR))) {
                return false;
            }
        }
        return true;
    }

    private static boolean border(List<Token> tokens, List<Property> longhands, Map<Property, List<Token>> parts) {
        boolean understood = true;
        for (int side = 0; side < 4; side++) {
            understood &= anyOrder(
                    tokens, List.of(longhands.get(side), longhands.get(side + 4), longhands.get(side + 8)), parts);
        }
        return understood;
    }

    // https://drafts.csswg.org/css-flexbox-1/#flex-property
    private static boolean flex(List<Token> tokens, Map<Property, List<Token>> parts) {
        List<Token> spelled =
                tokens.size() == 1 && tokens.get(0).isKeyword("none") ? Tokenizer.tokenize("0 0 auto") : tokens;
        boolean understood = anyOrder(spelled, longhands("flex"), parts);
        parts.putIfAbsent(Property.FLEX_GROW, List.of(new Token.Numeric(1, "")));
        parts.putIfAbsent(Property.FLEX_BASIS, List.of(new Token.Numeric(0, "%")));
        return understood;
    }

    private static boolean font(List<Token> tokens, Map<Property, List<Token>> parts) {
        int size = 0;
        while (size < tokens.size() && !Property.FONT_SIZE.accepts(tokens.get(size))) {
            size++;
        }
        int family = size + 2 < tokens.size() && tokens.get(size + 1).isDelim('/') ? size + 3 : size + 1;
        if (family >= tokens.size()) {
            return false;
        }
        boolean understood =
                anyOrder(tokens.subList(0, size), List.of(Property.FONT_STYLE, Property.FONT_WEIGHT), parts);
        parts.put(Property.FONT_SIZE, List.of(tokens.get(size)));
        if (family == size + 3) {
            parts.put(Property.LINE_HEIGHT, List.of(tokens.get(size + 2)));
        }
        parts.put(Property.FONT_FAMILY, tokens.subList(family, tokens.size()));
        return understood;
    }

    private static boolean lists(List<Token> tokens, List<Property> longhands, Map<Property, List<Token>> parts) {
        for (List<Token> item : Token.split(tokens, ',')) {
            Map<Property, List<Token>> one = new LinkedHashMap<>();
            if (!anyOrder(item, longhands, one)) {
                return false;
            }
            for (Property longhand : longhands) {
                List<Token> list = parts.computeIfAbsent(longhand, unused -> new ArrayList<>());
                if (!list.isEmpty()) {
                    list.add(new Token.Delim(','));
                }
                list.addAll(one.getOrDefault(longhand, longhand.initialTokens()));
            }
        }
        return true;
    }

    private static Map<String, List<Property>> table(String text) {
        Map<String, List<Property>> table = new HashMap<>();
        for (String line : text.split("\n", -1)) {
            String[] words = line.split(" ", -1);
            List<Property> longhands = new ArrayList<>();
            for (int i = 1; i < words.length; i++) {
                for (String side : words[i].contains("*") ? SIDES : List.of("")) {
                    longhands.add(Objects.requireNonNull(Property.named(words[i].replace("*", side)), words[i]));
                }
            }
            table.put(words[0].replace(":", ""), List.copyOf(longhands));
        }
        return table;
    }
}

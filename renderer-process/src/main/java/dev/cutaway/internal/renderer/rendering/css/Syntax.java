package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.renderer.rendering.css.Value.Keyword;
import dev.cutaway.internal.renderer.rendering.css.Value.Length;
import dev.cutaway.internal.renderer.rendering.css.Value.Scalar;
import dev.cutaway.internal.renderer.rendering.css.Value.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of value that properties take, and how each is computed from tokens. */
enum Syntax {
    KEYWORD,
    BORDER_STYLE,
    BORDER_WIDTH,
    COLOR,
    /** A length or percentage that is not negative. */
    SIZE,
    /** Any length or percentage. */
    OFFSET,
    INTEGER,
    FACTOR,
    ALPHA,
    STRING,
    FONT_SIZE,
    FONT_WEIGHT,
    LINE_HEIGHT,
    TRANSFORM,
    POSITION,
    // The rest are lists with commas.
    FONT_FAMILY,
    NAMES,
    KEYWORDS,
    TIMES,
    COUNTS,
    EASINGS;

    private static final Set<String> BORDER_STYLES =
            Set.of("none", "hidden", "solid", "dashed", "dotted", "double", "inset", "outset", "groove", "ridge");

    @Nullable
    Value compute(List<Token> tokens, Property property, Units units) {
        if (this == TRANSFORM && !tokens.get(0).isKeyword("none")) {
            return Transforms.parse(tokens, units);
        }
        if (this == POSITION) {
            return position(tokens, units);
        }
        if (compareTo(FONT_FAMILY) < 0) {
            return tokens.size() == 1 ? single(tokens.get(0), property, units) : null;
        }
        List<Value> items = new ArrayList<>();
        for (List<Token> item : Token.split(tokens, ',')) {
            Value value = item.size() == 1 ? single(item.get(0), property, units) : null;
            if (this == FONT_FAMILY && item.size() > 1 && item.stream().allMatch(Token.Ident.class::isInstance)) {
                value = new Value.Literal(Token.join(item));
            }
            if (value == null) {
                return null;
            }
            items.add(value);
        }
        return new Series(items);
    }

    private @Nullable Value single(Token token, Property property, Units units) {
        if (this == COLOR) {
            return Colors.parse(token);
        }
        if (token instanceof Token.Ident ident) {
            return keyword(ident, property, units);
        }
        if (token instanceof Token.Quoted quoted) {
            return this == STRING || this == FONT_FAMILY ? new Value.Literal(quoted.text()) : null;
        }
        Double number = units.number(token);
        Length length = units.length(token);
        // A calculation may come out negative; it is clamped where it is used.
        Length size = token instanceof Token.Numeric numeric && numeric.value() < 0 ? null : length;
        return switch (this) {
            case OFFSET -> length;
            // A basis of 0% is not 0px: where percentages cannot be resolved, it stands for the content's size.
            case SIZE -> property == Property.FLEX_BASIS && token.css().equals("0%") ? new Keyword("0%") : size;
            case BORDER_WIDTH -> size == null || size.percent() != 0 ? null : pixels(wholePixels(size.pixels()));
            case INTEGER -> number != null && number == Math.rint(number) ? new Scalar(number) : null;
            case FACTOR, COUNTS -> number != null && number >= 0 ? new Scalar(number) : null;
            case FONT_WEIGHT -> number != null && number >= 1 && number <= 1000 ? new Scalar(number) : null;
            case ALPHA ->
                number != null
                        ? alpha(number)
                        : length != null && length.pixels() == 0 ? alpha(length.resolve(1)) : null;
            case FONT_SIZE ->
                size == null ? null : pixels(Math.max(0, Math.min(10_000, size.resolve(units.fontSize()))));
            case LINE_HEIGHT ->
                number != null && number >= 0
                        ? new Scalar(number)
                        : size == null ? null : pixels(size.resolve(units.fontSize()));
            case TIMES -> milliseconds(token);
            case EASINGS -> Easing.parse(token);
            default -> null;
        };
    }

    private @Nullable Value keyword(Token.Ident ident, Property property, Units units) {
        String keyword = ident.keyword();
        return switch (this) {
            case NAMES, FONT_FAMILY -> new Keyword(ident.name());
            case BORDER_STYLE -> BORDER_STYLES.contains(keyword) ? new Keyword(keyword) : null;
            case BORDER_WIDTH ->
                switch (keyword) {
                    case "thin" -> pixels(1);
                    case "medium" -> pixels(3);
                    case "thick" -> pixels(5);
                    default -> null;
                };
            case FONT_WEIGHT ->
                switch (keyword) {
                    case "normal", "lighter" -> new Scalar(400);
                    case "bold", "bolder" -> new Scalar(700);
                    default -> null;
                };
            case FONT_SIZE ->
                switch (keyword) {
                    case "xx-small" -> pixels(9);
                    case "x-small" -> pixels(10);
                    case "small" -> pixels(13);
                    case "medium" -> pixels(16);
                    case "large" -> pixels(18);
                    case "x-large" -> pixels(24);
                    case "xx-large" -> pixels(32);
                    case "smaller" -> pixels(units.fontSize() / 1.2);
                    case "larger" -> pixels(units.fontSize() * 1.2);
                    default -> null;
                };
            case COUNTS -> keyword.equals("infinite") ? new Keyword(keyword) : null;
            case EASINGS -> Easing.parse(ident);
            default -> property.hasKeyword(keyword) ? new Keyword(keyword) : null;
        };
    }

    private static @Nullable Value position(List<Token> tokens, Units units) {
        Length[] axes = {new Length(0, 50), new Length(0, 50)};
        if (tokens.size() > 2) {
            return null;
        }
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Length length = units.length(token);
            if (length != null) {
                axes[i] = length;
            } else if (token.isKeyword("left") || token.isKeyword("right")) {
                axes[0] = new Length(0, token.isKeyword("left") ? 0 : 100);
            } else if (token.isKeyword("top") || token.isKeyword("bottom")) {
                axes[1] = new Length(0, token.isKeyword("top") ? 0 : 100);
            } else if (!token.isKeyword("center")) {
                return null;
            }
        }
        return new Series(List.<Value>of(axes));
    }

    private static @Nullable Value milliseconds(Token token) {
        return token instanceof Token.Numeric time
                        && (time.unit().equals("s") || time.unit().equals("ms"))
                ? new Scalar(time.value() * (time.unit().equals("s") ? 1000 : 1))
                : null;
    }

    // https://drafts.csswg.org/css-values-4/#snap-a-length-as-a-border-width
    private static double wholePixels(double width) {
        return width <= 0 ? 0 : Math.max(1, Math.floor(width));
    }

    private static Scalar alpha(double value) {
        return new Scalar(Math.max(0, Math.min(1, value)));
    }

    private static Length pixels(double value) {
        return new Length(value, 0);
    }
}

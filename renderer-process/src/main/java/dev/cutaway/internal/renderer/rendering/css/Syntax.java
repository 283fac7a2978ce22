package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.renderer.rendering.css.Value.Keyword;
import dev.cutaway.internal.renderer.rendering.css.Value.Length;
import dev.cutaway.internal.renderer.rendering.css.Value.Scalar;
import dev.cutaway.internal.renderer.rendering.css.Value.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The kinds of value that properties take, and how each is computed from components. */
enum Syntax {
    KEYWORD,
    GESTURES,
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
    /** One length for both axes, or one for each. */
    SPACING,
    RATIO,
    GRID,
    SVG_PAINT,
    SVG_LENGTH,
    SVG_DASHES,
    SVG_REFERENCE,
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
    Value compute(List<Component> components, Property property, Units units) {
        if (this == TRANSFORM && !components.get(0).isKeyword("none")) {
            return property == Property.TRANSFORM
                    ? Transforms.parse(components, units)
                    : Transforms.parseIndividual(property, components, units);
        }
        if (this == RATIO && !components.get(0).isKeyword("auto")) {
            return ratio(components, units);
        }
        if (compareTo(SVG_PAINT) >= 0 && compareTo(SVG_REFERENCE) <= 0) {
            return switch (this) {
                case SVG_PAINT -> SvgValues.paint(components);
                case SVG_LENGTH -> components.size() == 1 ? SvgValues.length(components.get(0), units) : null;
                case SVG_DASHES -> SvgValues.dashes(components, units);
                default -> SvgValues.reference(components);
            };
        }
        if (this == GESTURES) {
            Value whole = KEYWORD.compute(components, property, units);
            return whole != null ? whole : gestures(components);
        }
        if (this == GRID) {
            return GridValues.compute(components, property, units);
        }
        if (this == SPACING) {
            List<Value> lengths = new ArrayList<>();
            for (Component component : components) {
                if (!(SIZE.single(component, property, units) instanceof Length length) || length.percent() != 0) {
                    return null;
                }
                lengths.add(length);
            }
            return lengths.size() > 2
                    ? null
                    : new Value.Words(lengths.stream().distinct().toList());
        }
        if (this == POSITION) {
            return position(components, units);
        }
        if (compareTo(FONT_FAMILY) < 0) {
            return components.size() == 1 ? single(components.get(0), property, units) : null;
        }
        List<Value> items = new ArrayList<>();
        for (List<Component> item : Component.split(components, ',')) {
            Value value = item.size() == 1 ? single(item.get(0), property, units) : null;
            if (this == FONT_FAMILY && item.size() > 1 && item.stream().allMatch(Component.Ident.class::isInstance)) {
                value = new Value.Literal(Component.join(item));
            }
            if (value == null) {
                return null;
            }
            items.add(value);
        }
        return new Series(items);
    }

    private @Nullable Value single(Component component, Property property, Units units) {
        if (this == COLOR) {
            return Colors.parse(component);
        }
        if (component instanceof Component.Ident ident) {
            return keyword(ident, property, units);
        }
        if (component instanceof Component.Quoted quoted) {
            return this == STRING || this == FONT_FAMILY ? new Value.Literal(quoted.text()) : null;
        }
        Double number = units.number(component);
        Length length = units.length(component);
        // A calculation may come out negative; it is clamped where it is used.
        Length size = component instanceof Component.Numeric numeric && numeric.value() < 0 ? null : length;
        return switch (this) {
            case OFFSET -> length;
            // A basis of 0% is not 0px: where percentages cannot be resolved, it stands for the content's size.
            case SIZE -> property == Property.FLEX_BASIS && component.css().equals("0%") ? new Keyword("0%") : size;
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
            case TIMES -> milliseconds(component);
            case EASINGS -> Easing.parse(component);
            default -> null;
        };
    }

    private @Nullable Value keyword(Component.Ident ident, Property property, Units units) {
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
            default -> property.hasKeyword(keyword) ? new Keyword(keyword.equals("overlay") ? "auto" : keyword) : null;
        };
    }

    private static @Nullable Value ratio(List<Component> components, Units units) {
        List<List<Component>> terms = Component.split(components, '/');
        List<Value> numbers = new ArrayList<>();
        for (List<Component> term : terms) {
            Double number = term.size() == 1 ? units.number(term.get(0)) : null;
            if (number == null || number < 0 || terms.size() > 2) {
                return null;
            }
            numbers.add(new Scalar(number));
        }
        return new Value.Words(
                List.of(numbers.get(0), new Keyword("/"), numbers.size() == 2 ? numbers.get(1) : new Scalar(1)));
    }

    private static @Nullable Value position(List<Component> components, Units units) {
        Length[] axes = {new Length(0, 50), new Length(0, 50)};
        if (components.size() > 3 || (components.size() == 3 && !Value.ZERO.equals(units.length(components.get(2))))) {
            return null;
        }
        for (int i = 0; i < Math.min(2, components.size()); i++) {
            Component component = components.get(i);
            Length length = units.length(component);
            if (length != null) {
                axes[i] = length;
            } else if (component.isKeyword("left") || component.isKeyword("right")) {
                axes[0] = new Length(0, component.isKeyword("left") ? 0 : 100);
            } else if (component.isKeyword("top") || component.isKeyword("bottom")) {
                axes[1] = new Length(0, component.isKeyword("top") ? 0 : 100);
            } else if (!component.isKeyword("center")) {
                return null;
            }
        }
        return new Series(List.<Value>of(axes));
    }

    /** At most one keyword of each kind, in any order. */
    private static @Nullable Value gestures(List<Component> components) {
        List<Value> ordered = new ArrayList<>();
        for (List<String> kind : List.of(
                List.of("pan-x", "pan-left", "pan-right"),
                List.of("pan-y", "pan-up", "pan-down"),
                List.of("pinch-zoom"))) {
            kind.stream()
                    .filter(word -> components.stream().anyMatch(each -> each.isKeyword(word)))
                    .findFirst()
                    .ifPresent(word -> ordered.add(new Keyword(word)));
        }
        return ordered.size() == components.size() ? new Value.Words(ordered) : null;
    }

    private static @Nullable Value milliseconds(Component component) {
        return component instanceof Component.Numeric time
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

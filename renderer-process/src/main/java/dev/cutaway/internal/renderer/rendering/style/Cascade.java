package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.css.Value;
import dev.cutaway.internal.renderer.rendering.css.Value.Keyword;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** <a href="https://drafts.csswg.org/css-cascade-5/#value-stages">From declarations to computed values</a>. */
final class Cascade {
    /** Browsers shrink the default font size when the font is plain {@code monospace}. */
    private static final double MONOSPACE_SCALE = 13.0 / 16;

    private final Value[] values = new Value[Property.ALL.size()];
    private final Map<Property, List<Component>> winners = new EnumMap<>(Property.class);
    private final ComputedStyle parent;

    private final Set<Property> inheritedOnRequest;

    private Cascade(ComputedStyle parent, Set<Property> inheritedOnRequest) {
        this.inheritedOnRequest = inheritedOnRequest;
        this.parent = parent;
    }

    /**
     * @param declarations those that apply, from the weakest to the strongest
     * @param page the root's font size and the viewport
     * @param blockified whether the element is the root or a flex item, which cannot be inline
     * @param skipped hears of each value that is not understood once its variables are filled in
     * @param inheritedOnRequest gains the properties whose value is {@code inherit}
     */
    static ComputedStyle compute(
            List<Declaration> declarations,
            ComputedStyle parent,
            Units page,
            boolean blockified,
            Consumer<String> skipped,
            Set<Property> inheritedOnRequest) {
        Cascade cascade = new Cascade(parent, inheritedOnRequest);
        Map<String, List<Component>> variables = variables(declarations, parent.variables());
        for (Declaration declaration : declarations) {
            cascade.winners.putAll(declaration.resolve(variables, skipped));
        }
        double defaultedFontSize = cascade.computeFont(page);
        Units units = withFontSize(page, cascade.pixels(Property.FONT_SIZE));
        for (Property property : Property.ALL.subList(Property.FONT_SIZE.ordinal() + 1, Property.ALL.size())) {
            cascade.set(property, cascade.valueOf(property, units));
        }
        cascade.adjust(blockified);
        return new ComputedStyle(cascade.values, variables, defaultedFontSize);
    }

    private static Map<String, List<Component>> variables(
            List<Declaration> declarations, Map<String, List<Component>> inherited) {
        Map<String, List<Component>> waiting = new LinkedHashMap<>();
        for (Declaration declaration : declarations) {
            if (declaration.isCustom()) {
                waiting.put(declaration.name(), declaration.components());
            }
        }
        if (waiting.isEmpty()) {
            return inherited;
        }
        Map<String, List<Component>> variables = new HashMap<>(inherited);
        waiting.values()
                .removeIf(value -> value.size() == 1
                        && (value.get(0).isKeyword("inherit") || value.get(0).isKeyword("unset")));
        variables.keySet().removeAll(waiting.keySet());
        waiting.values().removeIf(value -> value.size() == 1 && value.get(0).isKeyword("initial"));
        // Variables may use each other in any order; those in a cycle never resolve.
        for (int left = -1; left != waiting.size(); ) {
            left = waiting.size();
            for (String name : List.copyOf(waiting.keySet())) {
                List<Component> value = Declaration.substitute(Objects.requireNonNull(waiting.get(name)), variables);
                if (value != null) {
                    variables.put(name, value);
                    waiting.remove(name);
                }
            }
        }
        return variables;
    }

    private double computeFont(Units page) {
        set(Property.FONT_FAMILY, valueOf(Property.FONT_FAMILY, page));
        set(Property.FONT_SIZE, valueOf(Property.FONT_SIZE, withFontSize(page, parent.fontSize())));
        List<Component> declared = winners.get(Property.FONT_SIZE);
        Component size = declared == null ? new Component.Ident("inherit") : declared.get(0);
        boolean relative = size instanceof Component.Numeric numeric
                ? numeric.unit().equals("em") || numeric.unit().equals("%")
                : size.isKeyword("inherit")
                        || size.isKeyword("unset")
                        || size.isKeyword("smaller")
                        || size.isKeyword("larger");
        double defaulted = relative
                ? parent.defaultedFontSize() * (pixels(Property.FONT_SIZE) / parent.fontSize())
                : size instanceof Component.Ident ? pixels(Property.FONT_SIZE) : Double.NaN;
        if (!Double.isNaN(defaulted)) {
            boolean monospace = values[Property.FONT_FAMILY.ordinal()] instanceof Value.Series families
                    && families.items().equals(List.of(new Keyword("monospace")));
            set(Property.FONT_SIZE, new Value.Length(defaulted * (monospace ? MONOSPACE_SCALE : 1), 0));
        }
        return defaulted;
    }

    private Value valueOf(Property property, Units units) {
        List<Component> components = winners.get(property);
        if (components == null || components.get(0).isKeyword("unset")) {
            return property.isInherited() ? parent.get(property) : ComputedStyle.initial(property);
        }
        if (components.get(0).isKeyword("inherit")
                || (property == Property.COLOR && components.get(0).isKeyword("currentcolor"))) {
            inheritedOnRequest.add(property);
            return parent.get(property);
        }
        Value value = components.get(0).isKeyword("initial") ? null : property.compute(components, units);
        return value != null ? value : ComputedStyle.initial(property);
    }

    /** The values that depend on other properties. */
    private void adjust(boolean blockified) {
        for (int side = 0; side < 4; side++) {
            String style = values[Property.BORDER_TOP_STYLE.ordinal() + side].css();
            if (style.equals("none") || style.equals("hidden")) {
                values[Property.BORDER_TOP_WIDTH.ordinal() + side] = Value.ZERO;
            }
        }
        // https://drafts.csswg.org/css-display-3/#transformations
        boolean outOfFlow = text(Property.POSITION).equals("absolute")
                || text(Property.POSITION).equals("fixed");
        if (outOfFlow) {
            set(Property.FLOAT, Value.NONE);
        }
        if (blockified || outOfFlow || !text(Property.FLOAT).equals("none")) {
            String display = text(Property.DISPLAY);
            if (display.startsWith("inline-")) {
                set(Property.DISPLAY, new Keyword(display.substring("inline-".length())));
            } else if (display.equals("inline") || display.startsWith("table-")) {
                set(Property.DISPLAY, new Keyword("block"));
            }
        }
        // A table in <center> is centred, but its content is not.
        if (text(Property.DISPLAY).equals("table") && text(Property.TEXT_ALIGN).startsWith("-webkit-")) {
            set(Property.TEXT_ALIGN, ComputedStyle.initial(Property.TEXT_ALIGN));
        }
        // https://drafts.csswg.org/css-overflow-3/#overflow-control
        if (scrolls(Property.OVERFLOW_X) != scrolls(Property.OVERFLOW_Y)) {
            Property other = scrolls(Property.OVERFLOW_X) ? Property.OVERFLOW_Y : Property.OVERFLOW_X;
            set(other, new Keyword(text(other).equals("clip") ? "hidden" : "auto"));
        }
    }

    private boolean scrolls(Property axis) {
        return !text(axis).equals("visible") && !text(axis).equals("clip");
    }

    private String text(Property property) {
        return values[property.ordinal()].css();
    }

    private double pixels(Property property) {
        return ((Value.Length) values[property.ordinal()]).pixels();
    }

    private void set(Property property, Value value) {
        values[property.ordinal()] = value;
    }

    private static Units withFontSize(Units page, double fontSize) {
        return new Units(fontSize, page.rootFontSize(), page.viewport());
    }
}

package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.css.Value;
import dev.cutaway.internal.renderer.rendering.css.Value.Length;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element's value for every property. Immutable. */
public final class ComputedStyle {
    private static final Value[] INITIAL_VALUES = initialValues();

    /** What the root element inherits from. */
    public static final ComputedStyle INITIAL = new ComputedStyle(INITIAL_VALUES, Map.of(), 16).anonymous("inline");

    private final Value[] values;
    private final Map<String, List<Component>> variables;
    private final double defaultedFontSize;
    // Layout asks for these at every turn.
    private final boolean isOutOfFlow;
    private final boolean isPositioned;
    private final boolean isTransformed;

    private @Nullable ComputedStyle ofText;

    ComputedStyle(Value[] values, Map<String, List<Component>> variables, double defaultedFontSize) {
        this.values = values;
        this.variables = variables;
        this.defaultedFontSize = defaultedFontSize;
        this.isPositioned = !is(Property.POSITION, "static");
        this.isOutOfFlow = is(Property.POSITION, "fixed") || is(Property.POSITION, "absolute");
        this.isTransformed =
                !is(Property.TRANSFORM, "none") || willChange(Property.TRANSFORM) || hasIndividualTransforms();
    }

    static Value initial(Property property) {
        return INITIAL_VALUES[property.ordinal()];
    }

    public Value get(Property property) {
        return values[property.ordinal()];
    }

    /** The property's keyword, or an empty string if it has another kind of value. */
    public String keyword(Property property) {
        return get(property) instanceof Value.Keyword keyword ? keyword.name() : "";
    }

    public boolean is(Property property, String keyword) {
        return keyword(property).equals(keyword);
    }

    /** Null for a keyword such as {@code auto}. */
    public @Nullable Length length(Property property) {
        return get(property) instanceof Length length ? length : null;
    }

    /** Zero for a keyword. */
    public double number(Property property) {
        return get(property) instanceof Value.Scalar scalar ? scalar.value() : 0;
    }

    public int argb(Property property) {
        return ((Value.Color) (get(property) instanceof Value.Color ? get(property) : get(Property.COLOR))).argb();
    }

    public Value.Series list(Property property) {
        return (Value.Series) get(property);
    }

    public double fontSize() {
        return ((Length) get(Property.FONT_SIZE)).pixels();
    }

    public Map<String, List<Component>> variables() {
        return variables;
    }

    /** The font size in a proportional font while it still derives from the browser's default, else NaN. */
    double defaultedFontSize() {
        return defaultedFontSize;
    }

    public String display() {
        return keyword(Property.DISPLAY);
    }

    public boolean isPositioned() {
        return isPositioned;
    }

    public boolean isFixed() {
        return isOutOfFlow && is(Property.POSITION, "fixed");
    }

    public boolean isOutOfFlow() {
        return isOutOfFlow;
    }

    /** Whether it is a flex or a grid container, whose children are all blocks. */
    public boolean hasItems() {
        return display().endsWith("flex") || display().endsWith("grid");
    }

    public boolean isVisible() {
        return is(Property.VISIBILITY, "visible");
    }

    public boolean willChange(Property property) {
        return list(Property.WILL_CHANGE).items().contains(new Value.Keyword(property.cssName()));
    }

    /** Such a box is the containing block of all its descendants, even fixed ones. */
    public boolean isTransformed() {
        return isTransformed;
    }

    public boolean hasIndividualTransforms() {
        return !(is(Property.TRANSLATE, "none") && is(Property.ROTATE, "none") && is(Property.SCALE, "none"));
    }

    /** The functions that come before those of {@code transform}: https://drafts.csswg.org/css-transforms-2/#ctm */
    public Value individualTransforms() {
        return !hasIndividualTransforms()
                ? Value.NONE
                : new Value.Series(Stream.of(Property.TRANSLATE, Property.ROTATE, Property.SCALE)
                        .filter(property -> !is(property, "none"))
                        .map(property -> list(property).at(0))
                        .toList());
    }

    /** The style of a box that no element generates: it only inherits. */
    public ComputedStyle anonymous(String display) {
        Value[] inherited = INITIAL_VALUES.clone();
        System.arraycopy(values, 0, inherited, 0, Property.CURSOR.ordinal() + 1);
        Arrays.fill(
                inherited, Property.BORDER_TOP_WIDTH.ordinal(), Property.BORDER_LEFT_WIDTH.ordinal() + 1, Value.ZERO);
        inherited[Property.DISPLAY.ordinal()] = new Value.Keyword(display);
        return new ComputedStyle(inherited, variables, defaultedFontSize);
    }

    /** The style of the text directly in the element. */
    public ComputedStyle ofText() {
        if (ofText == null) {
            ofText = anonymous("inline");
        }
        return ofText;
    }

    /** Whether anonymous boxes get the same from both. */
    public boolean handsDownAlike(ComputedStyle other) {
        int end = Property.CURSOR.ordinal() + 1;
        return Arrays.equals(values, 0, end, other.values, 0, end);
    }

    public boolean differs(ComputedStyle other, Property property) {
        return !Objects.equals(get(property), other.get(property));
    }

    public ComputedStyle with(Property property, Value value) {
        Value[] changed = values.clone();
        changed[property.ordinal()] = value;
        return new ComputedStyle(changed, variables, defaultedFontSize);
    }

    /**
     * The first stage that going from {@code before} to this style dirties.
     *
     * @param hasLayer whether the element has a layer of its own, whose transform and opacity need no painting
     */
    Stage dirtiedSince(ComputedStyle before, boolean hasLayer) {
        Stage stage = isTransformed() == before.isTransformed() ? Stage.CLEAN : Stage.LAYOUT;
        for (int i = 0; this != before && i < values.length; i++) {
            Property property = Property.ALL.get(i);
            if (differs(before, property)) {
                stage = stage.earlier(hasLayer && property.isComposited() ? Stage.COMMIT : property.dirties());
            }
        }
        return stage;
    }

    private static Value[] initialValues() {
        Value[] initial = new Value[Property.ALL.size()];
        for (Property property : Property.ALL) {
            initial[property.ordinal()] = property.initial();
        }
        return initial;
    }
}

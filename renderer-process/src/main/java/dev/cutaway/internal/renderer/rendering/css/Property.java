package dev.cutaway.internal.renderer.rendering.css;

import static dev.cutaway.internal.renderer.rendering.css.Stage.CLEAN;
import static dev.cutaway.internal.renderer.rendering.css.Stage.LAYOUT;
import static dev.cutaway.internal.renderer.rendering.css.Stage.PAINT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The longhand properties that Cutaway knows. Each line gives the syntax, the first stage that a change dirties, and
 * the keywords it takes. The initial value is the first word. Fonts and colour come first, because other values are
 * relative to them.
 */
public enum Property {
    FONT_FAMILY(Syntax.FONT_FAMILY, LAYOUT, "'Times New Roman'"),
    FONT_SIZE(Syntax.FONT_SIZE, LAYOUT, "medium"),
    FONT_WEIGHT(Syntax.FONT_WEIGHT, LAYOUT, "normal"),
    FONT_STYLE(Syntax.KEYWORD, LAYOUT, "normal italic oblique"),
    COLOR(Syntax.COLOR, PAINT, "black"),
    LINE_HEIGHT(Syntax.LINE_HEIGHT, LAYOUT, "normal"),
    TEXT_ALIGN(Syntax.KEYWORD, LAYOUT, "start end left right center -webkit-left -webkit-right -webkit-center"),
    TEXT_TRANSFORM(Syntax.KEYWORD, LAYOUT, "none uppercase lowercase"),
    WHITE_SPACE(Syntax.KEYWORD, LAYOUT, "normal nowrap pre pre-wrap pre-line"),
    LIST_STYLE_TYPE(Syntax.KEYWORD, LAYOUT, "disc circle square decimal none disclosure-closed disclosure-open"),
    VISIBILITY(Syntax.KEYWORD, PAINT, "visible hidden collapse"),
    POINTER_EVENTS(
            Syntax.KEYWORD,
            PAINT,
            "auto none all visiblepainted visiblefill visiblestroke visible painted fill stroke bounding-box"),
    FILL(Syntax.SVG_PAINT, PAINT, "black none"),
    FILL_OPACITY(Syntax.ALPHA, PAINT, "1"),
    FILL_RULE(Syntax.KEYWORD, PAINT, "nonzero evenodd"),
    CLIP_RULE(Syntax.KEYWORD, PAINT, "nonzero evenodd"),
    STROKE(Syntax.SVG_PAINT, PAINT, "none"),
    STROKE_OPACITY(Syntax.ALPHA, PAINT, "1"),
    STROKE_WIDTH(Syntax.SVG_LENGTH, PAINT, "1"),
    STROKE_LINECAP(Syntax.KEYWORD, PAINT, "butt round square"),
    STROKE_LINEJOIN(Syntax.KEYWORD, PAINT, "miter round bevel"),
    STROKE_MITERLIMIT(Syntax.FACTOR, PAINT, "4"),
    STROKE_DASHARRAY(Syntax.SVG_DASHES, PAINT, "none"),
    STROKE_DASHOFFSET(Syntax.SVG_LENGTH, PAINT, "0"),
    MARKER_START(Syntax.SVG_REFERENCE, PAINT, "none"),
    MARKER_MID(Syntax.SVG_REFERENCE, PAINT, "none"),
    MARKER_END(Syntax.SVG_REFERENCE, PAINT, "none"),
    TEXT_ANCHOR(Syntax.KEYWORD, PAINT, "start middle end"),
    DOMINANT_BASELINE(
            Syntax.KEYWORD,
            PAINT,
            "auto alphabetic middle central hanging mathematical ideographic text-before-edge text-after-edge"),
    BORDER_COLLAPSE(Syntax.KEYWORD, LAYOUT, "separate collapse"),
    BORDER_SPACING(Syntax.SPACING, LAYOUT, "0"),
    CURSOR(Syntax.NAMES, CLEAN, "auto"),
    // The properties above are inherited.
    DISPLAY(
            Syntax.KEYWORD,
            LAYOUT,
            "inline block inline-block flex inline-flex flow-root list-item contents none table table-row"
                    + " table-cell table-row-group table-header-group table-footer-group table-caption grid inline-grid inline-table"),
    FLOAT(Syntax.KEYWORD, LAYOUT, "none left right inline-start inline-end"),
    CLEAR(Syntax.KEYWORD, LAYOUT, "none left right both inline-start inline-end"),
    TABLE_LAYOUT(Syntax.KEYWORD, LAYOUT, "auto fixed"),
    POSITION(Syntax.KEYWORD, LAYOUT, "static relative absolute fixed"),
    TOP(Syntax.OFFSET, LAYOUT, "auto"),
    RIGHT(Syntax.OFFSET, LAYOUT, "auto"),
    BOTTOM(Syntax.OFFSET, LAYOUT, "auto"),
    LEFT(Syntax.OFFSET, LAYOUT, "auto"),
    Z_INDEX(Syntax.INTEGER, PAINT, "auto"),
    BOX_SIZING(Syntax.KEYWORD, LAYOUT, "content-box border-box"),
    WIDTH(Syntax.SIZE, LAYOUT, "auto fit-content min-content max-content"),
    HEIGHT(Syntax.SIZE, LAYOUT, "auto fit-content min-content max-content"),
    ASPECT_RATIO(Syntax.RATIO, LAYOUT, "auto"),
    MIN_WIDTH(Syntax.SIZE, LAYOUT, "auto min-content max-content fit-content"),
    MIN_HEIGHT(Syntax.SIZE, LAYOUT, "auto"),
    MAX_WIDTH(Syntax.SIZE, LAYOUT, "none min-content max-content fit-content"),
    MAX_HEIGHT(Syntax.SIZE, LAYOUT, "none"),
    MARGIN_TOP(Syntax.OFFSET, LAYOUT, "0 auto"),
    MARGIN_RIGHT(Syntax.OFFSET, LAYOUT, "0 auto"),
    MARGIN_BOTTOM(Syntax.OFFSET, LAYOUT, "0 auto"),
    MARGIN_LEFT(Syntax.OFFSET, LAYOUT, "0 auto"),
    PADDING_TOP(Syntax.SIZE, LAYOUT, "0"),
    PADDING_RIGHT(Syntax.SIZE, LAYOUT, "0"),
    PADDING_BOTTOM(Syntax.SIZE, LAYOUT, "0"),
    PADDING_LEFT(Syntax.SIZE, LAYOUT, "0"),
    BORDER_TOP_STYLE(Syntax.BORDER_STYLE, LAYOUT, "none"),
    BORDER_RIGHT_STYLE(Syntax.BORDER_STYLE, LAYOUT, "none"),
    BORDER_BOTTOM_STYLE(Syntax.BORDER_STYLE, LAYOUT, "none"),
    BORDER_LEFT_STYLE(Syntax.BORDER_STYLE, LAYOUT, "none"),
    BORDER_TOP_WIDTH(Syntax.BORDER_WIDTH, LAYOUT, "medium"),
    BORDER_RIGHT_WIDTH(Syntax.BORDER_WIDTH, LAYOUT, "medium"),
    BORDER_BOTTOM_WIDTH(Syntax.BORDER_WIDTH, LAYOUT, "medium"),
    BORDER_LEFT_WIDTH(Syntax.BORDER_WIDTH, LAYOUT, "medium"),
    BORDER_TOP_COLOR(Syntax.COLOR, PAINT, "currentcolor"),
    BORDER_RIGHT_COLOR(Syntax.COLOR, PAINT, "currentcolor"),
    BORDER_BOTTOM_COLOR(Syntax.COLOR, PAINT, "currentcolor"),
    BORDER_LEFT_COLOR(Syntax.COLOR, PAINT, "currentcolor"),
    /** One radius for all four corners. */
    BORDER_RADIUS(Syntax.SIZE, PAINT, "0"),
    BACKGROUND_COLOR(Syntax.COLOR, PAINT, "transparent"),
    TEXT_DECORATION_LINE(Syntax.KEYWORD, PAINT, "none underline line-through"),
    VERTICAL_ALIGN(Syntax.KEYWORD, LAYOUT, "baseline middle top bottom text-bottom sub super"),
    OVERFLOW_X(Syntax.KEYWORD, LAYOUT, "visible hidden clip auto scroll overlay"),
    OVERFLOW_Y(Syntax.KEYWORD, LAYOUT, "visible hidden clip auto scroll overlay"),
    TOUCH_ACTION(Syntax.GESTURES, PAINT, "auto none manipulation"),
    OVERFLOW_ANCHOR(Syntax.KEYWORD, LAYOUT, "auto none"),
    FLEX_DIRECTION(Syntax.KEYWORD, LAYOUT, "row column row-reverse column-reverse"),
    FLEX_WRAP(Syntax.KEYWORD, LAYOUT, "nowrap wrap wrap-reverse"),
    FLEX_GROW(Syntax.FACTOR, LAYOUT, "0"),
    FLEX_SHRINK(Syntax.FACTOR, LAYOUT, "1"),
    FLEX_BASIS(Syntax.SIZE, LAYOUT, "auto content"),
    ORDER(Syntax.INTEGER, LAYOUT, "0"),
    JUSTIFY_CONTENT(
            Syntax.KEYWORD,
            LAYOUT,
            "normal stretch flex-start flex-end start end left right center space-between space-around space-evenly"),
    ALIGN_CONTENT(
            Syntax.KEYWORD,
            LAYOUT,
            "normal stretch flex-start flex-end start end center space-between space-around space-evenly"),
    JUSTIFY_ITEMS(Syntax.KEYWORD, LAYOUT, "normal stretch flex-start flex-end start end left right center"),
    JUSTIFY_SELF(Syntax.KEYWORD, LAYOUT, "auto normal stretch flex-start flex-end start end left right center"),
    ALIGN_ITEMS(Syntax.KEYWORD, LAYOUT, "normal stretch flex-start flex-end start end center baseline"),
    ALIGN_SELF(Syntax.KEYWORD, LAYOUT, "auto normal stretch flex-start flex-end start end center baseline"),
    ROW_GAP(Syntax.SIZE, LAYOUT, "normal"),
    COLUMN_GAP(Syntax.SIZE, LAYOUT, "normal"),
    GRID_TEMPLATE_ROWS(Syntax.GRID, LAYOUT, "none"),
    GRID_TEMPLATE_COLUMNS(Syntax.GRID, LAYOUT, "none"),
    GRID_TEMPLATE_AREAS(Syntax.GRID, LAYOUT, "none"),
    GRID_AUTO_ROWS(Syntax.GRID, LAYOUT, "auto"),
    GRID_AUTO_COLUMNS(Syntax.GRID, LAYOUT, "auto"),
    GRID_AUTO_FLOW(Syntax.GRID, LAYOUT, "row"),
    GRID_ROW_START(Syntax.GRID, LAYOUT, "auto"),
    GRID_COLUMN_START(Syntax.GRID, LAYOUT, "auto"),
    GRID_ROW_END(Syntax.GRID, LAYOUT, "auto"),
    GRID_COLUMN_END(Syntax.GRID, LAYOUT, "auto"),
    CONTENT(Syntax.STRING, LAYOUT, "normal none"),
    OPACITY(Syntax.ALPHA, PAINT, "1"),
    TRANSLATE(Syntax.TRANSFORM, PAINT, "none"),
    ROTATE(Syntax.TRANSFORM, PAINT, "none"),
    SCALE(Syntax.TRANSFORM, PAINT, "none"),
    TRANSFORM(Syntax.TRANSFORM, PAINT, "none"),
    TRANSFORM_ORIGIN(Syntax.POSITION, PAINT, "center"),
    TRANSFORM_BOX(Syntax.KEYWORD, PAINT, "view-box fill-box"),
    CLIP_PATH(Syntax.SVG_REFERENCE, PAINT, "none"),
    STOP_COLOR(Syntax.COLOR, PAINT, "black"),
    STOP_OPACITY(Syntax.ALPHA, PAINT, "1"),
    WILL_CHANGE(Syntax.NAMES, LAYOUT, "auto"),
    ANIMATION_NAME(Syntax.NAMES, CLEAN, "none"),
    ANIMATION_DURATION(Syntax.TIMES, CLEAN, "0s"),
    ANIMATION_DELAY(Syntax.TIMES, CLEAN, "0s"),
    ANIMATION_TIMING_FUNCTION(Syntax.EASINGS, CLEAN, "ease"),
    ANIMATION_ITERATION_COUNT(Syntax.COUNTS, CLEAN, "1"),
    ANIMATION_DIRECTION(Syntax.KEYWORDS, CLEAN, "normal reverse alternate alternate-reverse"),
    ANIMATION_FILL_MODE(Syntax.KEYWORDS, CLEAN, "none forwards backwards both"),
    TRANSITION_PROPERTY(Syntax.NAMES, CLEAN, "all"),
    TRANSITION_DURATION(Syntax.TIMES, CLEAN, "0s"),
    TRANSITION_DELAY(Syntax.TIMES, CLEAN, "0s"),
    TRANSITION_TIMING_FUNCTION(Syntax.EASINGS, CLEAN, "ease");

    public static final List<Property> ALL = List.of(values());

    private static final Map<String, Property> BY_NAME = byName();

    private final Syntax syntax;
    private final Stage dirties;
    private final String words;
    private final String cssName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Property(Syntax syntax, Stage dirties, String words) {
        this.syntax = syntax;
        this.dirties = dirties;
        this.words = " " + words + " ";
    }

    public static @Nullable Property named(String name) {
        return BY_NAME.get(name);
    }

    public String cssName() {
        return cssName;
    }

    public boolean isInherited() {
        return compareTo(CURSOR) <= 0;
    }

    public Stage dirties() {
        return dirties;
    }

    /** Whether the compositor can animate it alone, since it changes neither layout nor what is painted. */
    public boolean isComposited() {
        return this == TRANSFORM || this == OPACITY;
    }

    public Value initial() {
        return Objects.requireNonNull(compute(initialTokens(), Units.ANY), cssName);
    }

    /** The computed value, or null if the components are not valid for this property or not simulated. */
    public @Nullable Value compute(List<Component> components, Units units) {
        return components.isEmpty() ? null : syntax.compute(components, this, units);
    }

    boolean accepts(Component component) {
        return compute(List.of(component), Units.ANY) != null;
    }

    boolean hasKeyword(String keyword) {
        return words.contains(" " + keyword + " ");
    }

    List<Component> initialTokens() {
        return Component.parse(words).subList(0, 1);
    }

    private static Map<String, Property> byName() {
        Map<String, Property> byName = new HashMap<>();
        for (Property property : values()) {
            byName.put(property.cssName, property);
        }
        return byName;
    }
}

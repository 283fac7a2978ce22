package dev.cutaway.internal.renderer.rendering.paint;

import dev.cutaway.internal.protocol.input.TouchAction;
import dev.cutaway.internal.renderer.rendering.css.Property;
import dev.cutaway.internal.renderer.rendering.layout.Box;

/**
 * What the compositor must know to handle input at a box without the main thread.
 *
 * @param blocksWheel whether a listener may cancel a wheel event here, which makes it non-fast-scrollable
 * @param blocksTouch the same for a touch
 */
public record InputRules(boolean blocksWheel, boolean blocksTouch, TouchAction touchAction) {
    public static final InputRules NONE = new InputRules(false, false, TouchAction.AUTO);

    /** Events bubble, so a listener covers all of its element's descendants, and each of them can only narrow touch-action. */
    InputRules within(Box box, PaintedDocument document) {
        TouchAction outer = box.isScrollContainer() && !box.style().is(Property.OVERFLOW_Y, "hidden")
                ? touchAction.withPans()
                : touchAction;
        boolean unset = box.isFragmented() || box.style().is(Property.TOUCH_ACTION, "auto");
        InputRules rules = new InputRules(
                blocksWheel || document.mayCancel(box, "wheel"),
                blocksTouch || document.mayCancel(box, "touchstart") || document.mayCancel(box, "touchmove"),
                unset
                        ? outer
                        : outer.and(TouchAction.of(
                                box.style().get(Property.TOUCH_ACTION).css())));
        return rules.equals(this) ? this : rules;
    }

    /** No event leaves a frame. */
    InputRules insideFrame() {
        return new InputRules(false, false, touchAction.withPans());
    }
}

package dev.cutaway.plugin;

/** Where the element is, and how much of it can be seen. Only Cutaway implements it. */
public interface PluginView {
    /**
     * A rectangle in CSS pixels.
     *
     * @param x its left edge
     * @param y its top edge
     * @param width its width
     * @param height its height
     */
    record Area(int x, int y, int width, int height) {}

    /** The element's content, measured from the corner of its frame's viewport. */
    Area bounds();

    /** The part that scrolling and overflow leave in view, measured from the element's corner. All 0 if there is none. */
    Area clip();

    /** False while the page's tab is in the background. */
    boolean isPageVisible();

    /** Whether the page is visible and the clip is not empty. If not, painting is wasted. */
    default boolean isVisible() {
        return isPageVisible() && clip().width() > 0 && clip().height() > 0;
    }
}

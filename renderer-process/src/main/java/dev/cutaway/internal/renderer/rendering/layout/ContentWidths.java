package dev.cutaway.internal.renderer.rendering.layout;

/** How narrow a box can get without overflowing, and how wide it would like to be. */
record ContentWidths(double min, double max) {
    static final ContentWidths ZERO = new ContentWidths(0, 0);

    ContentWidths plus(double both) {
        return new ContentWidths(min + both, max + both);
    }

    ContentWidths beside(ContentWidths other) {
        return new ContentWidths(min + other.min, max + other.max);
    }

    ContentWidths above(ContentWidths other) {
        return new ContentWidths(Math.max(min, other.min), Math.max(max, other.max));
    }

    /** <a href="https://drafts.csswg.org/css-sizing-3/#fit-content-size">Shrink to fit</a>. */
    double fit(double available) {
        return Math.max(min, Math.min(max, available));
    }
}

package dev.cutaway.internal.renderer.rendering.layout;

/**
 * What a parent tells a child to lay itself out in. NaN stands for a size that is not known.
 *
 * @param width the border-box width, which the parent always decides
 * @param height a border-box height that overrides the child's own, as flex layout gives
 * @param definite whether percentages inside may rely on that height
 * @param heightBasis what the child's own percentage heights refer to
 * @param flow the floats beside a block that shares its parent's formatting context
 */
record Space(double width, double height, boolean definite, double heightBasis, Flow flow) {
    Space(double width, double height, boolean definite, double heightBasis) {
        this(width, height, definite, heightBasis, Flow.EMPTY);
    }

    Space withoutHeightBasis() {
        return Double.isNaN(heightBasis) ? this : new Space(width, height, definite, Double.NaN, flow);
    }

    static Space of(double width, double heightBasis) {
        return new Space(width, Double.NaN, false, heightBasis);
    }
}

package dev.cutaway.internal.renderer.core.selector;

/** How <a href="https://drafts.csswg.org/selectors-4/#specificity-rules">specific</a> a selector is. */
public record Specificity(int ids, int classes, int types) implements Comparable<Specificity> {
    public static final Specificity ZERO = new Specificity(0, 0, 0);
    static final Specificity ID = new Specificity(1, 0, 0);
    static final Specificity CLASS = new Specificity(0, 1, 0);
    static final Specificity TYPE = new Specificity(0, 0, 1);

    Specificity plus(Specificity other) {
        return new Specificity(ids + other.ids, classes + other.classes, types + other.types);
    }

    @Override
    public int compareTo(Specificity other) {
        if (ids != other.ids) {
            return Integer.compare(ids, other.ids);
        }
        return classes != other.classes ? Integer.compare(classes, other.classes) : Integer.compare(types, other.types);
    }
}

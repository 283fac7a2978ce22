package dev.cutaway.internal.renderer.rendering.paint;

/** Stands for an element, or a viewport, where the DOM must not be touched. Compared by identity. */
public final class ElementId {
    private final String name;

    public ElementId(String name) {
        this.name = name;
    }

    @Override
    public String toString() {
        return name;
    }
}

package dev.cutaway.internal.renderer.core.loader;

/** A load under way. */
public interface Load {
    /** Its callback will not run. */
    void cancel();
}

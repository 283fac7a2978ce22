package dev.cutaway.internal.renderer.bindings;

import java.util.List;
import java.util.Map;

/** Gives an interface {@code entries}, {@code keys}, {@code values}, {@code forEach} and iteration. */
public interface PairIterable {
    /** The pairs as they are now. */
    List<? extends Map.Entry<?, ?>> pairs();
}

package dev.cutaway.internal.protocol.frame;

import java.util.Optional;

/** Where a page wants a popup window, in pixels. What it leaves out stays as it is. */
public record WindowWish(
        Optional<Integer> left, Optional<Integer> top, Optional<Integer> width, Optional<Integer> height) {
    public static WindowWish position(int left, int top) {
        return new WindowWish(Optional.of(left), Optional.of(top), Optional.empty(), Optional.empty());
    }

    public static WindowWish size(int width, int height) {
        return new WindowWish(Optional.empty(), Optional.empty(), Optional.of(width), Optional.of(height));
    }
}

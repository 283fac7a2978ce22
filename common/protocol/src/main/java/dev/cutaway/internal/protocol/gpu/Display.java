package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Size;
import java.util.Optional;

/** The window: the front tab's surfaces. Only the browser knows which renderer may appear inside which. */
public record Display(Size size, Optional<SurfaceTree> root, Optional<FloatingVideo> floating) {
    public Display(Size size, Optional<SurfaceTree> root) {
        this(size, root, Optional.empty());
    }
}

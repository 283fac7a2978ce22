package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.media.MediaToken;
import java.util.Optional;

/** An element whose pixels go from another process straight to the GPU process. */
public interface SurfaceOwner {
    /** Empty while there is nothing to show. */
    Optional<MediaToken> surface();

    /** Empty if the picture has no shape of its own, and fills whatever box it gets. */
    Optional<Size> pictureSize();
}

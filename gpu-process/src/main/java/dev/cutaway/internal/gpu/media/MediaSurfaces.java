package dev.cutaway.internal.gpu.media;

import dev.cutaway.internal.protocol.media.MediaSurface;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.Sequence;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** All surfaces, by the tokens with which compositor frames name them. */
public final class MediaSurfaces {
    private final Sequence sequence;
    private final Tracer tracer;
    private final Map<MediaToken, SurfaceState> surfaces = new HashMap<>();

    public MediaSurfaces(Sequence sequence, Tracer tracer) {
        this.sequence = sequence;
        this.tracer = tracer;
    }

    public void bind(MediaToken token, PendingReceiver<MediaSurface> receiver) {
        SurfaceState surface = new SurfaceState(sequence, tracer, receiver);
        surfaces.put(token, surface);
        surface.onClose(() -> surfaces.remove(token, surface));
    }

    /** Converts or draws the surface's current picture. */
    public Optional<MediaPicture> picture(MediaToken token) {
        return Optional.ofNullable(surfaces.get(token)).flatMap(SurfaceState::picture);
    }
}

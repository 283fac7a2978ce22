package dev.cutaway.internal.protocol.gpu;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.media.MediaToken;

/** The picture-in-picture window, which is above whatever tab is in front. {@code process} is its page's renderer, for overlays. */
public record FloatingVideo(MediaToken surface, Rect place, String process) {}

package dev.cutaway.internal.gpu.media;

import dev.cutaway.internal.protocol.media.MediaSurface;

/** What a surface shows, as ARGB row by row. */
public record MediaPicture(int width, int height, int[] argb, MediaSurface.Mode mode) {}

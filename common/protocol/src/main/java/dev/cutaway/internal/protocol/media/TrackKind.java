package dev.cutaway.internal.protocol.media;

/** A clip has at most one track of each kind. */
public enum TrackKind {
    AUDIO,
    VIDEO
}

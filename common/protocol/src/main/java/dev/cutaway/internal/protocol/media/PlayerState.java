package dev.cutaway.internal.protocol.media;

/** The states of a player, as in Starboard's SbPlayer. */
public enum PlayerState {
    /** It waits for the first seek. */
    INITIALIZED,
    /** It gathers enough samples to show the first picture and to play without a gap. */
    PREROLLING,
    /** It plays, at a rate that may be 0. */
    PRESENTING,
    END_OF_STREAM,
    DESTROYED,
    ERROR
}

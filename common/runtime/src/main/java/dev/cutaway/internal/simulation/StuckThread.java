package dev.cutaway.internal.simulation;

/**
 * A sequence that will never run again, because of a page's script.
 *
 * @param endless true if the script is known never to end, and false if it has only outrun Cutaway's limit
 */
public record StuckThread(String name, boolean endless) {}

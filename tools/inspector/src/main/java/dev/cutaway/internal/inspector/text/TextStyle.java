package dev.cutaway.internal.inspector.text;

/**
 * How text is set.
 *
 * @param width the column at which sentences wrap
 * @param colour whether to write colour codes
 * @param verbose whether to list every event instead of the story
 */
public record TextStyle(int width, boolean colour, boolean verbose) {
    public static final TextStyle PLAIN = new TextStyle(100, false, false);
}

package dev.cutaway.internal.protocol.frame;

/** The tab that a click's button and keys ask for, whatever the link's target says. Blink calls it a navigation policy. */
public enum TabChoice {
    NONE,
    BACKGROUND,
    FOREGROUND
}

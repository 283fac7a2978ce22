package dev.cutaway.plugin;

import java.util.Set;

/** Something that the user did to the element. Only Cutaway implements it. */
public interface PluginInput {
    /** Its class. */
    InputKind kind();

    /** The type of the DOM event. */
    String type();

    /** How far the pointer is from the element's left edge; 0 for a key. */
    int x();

    /** How far the pointer is from the element's top edge; 0 for a key. */
    int y();

    /** The mouse's button, as the DOM numbers it. */
    int button();

    /** What tells one finger from another, for as long as it touches; 0 for other input. */
    int finger();

    /** How many pixels the wheel would scroll to the right. */
    double deltaX();

    /** How many pixels the wheel would scroll down. */
    double deltaY();

    /** The key as the DOM names it; empty if it is no key. */
    String key();

    /** The keys that are held, such as {@code Shift} and {@code Control}. */
    Set<String> modifiers();
}

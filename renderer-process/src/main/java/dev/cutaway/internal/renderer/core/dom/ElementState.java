package dev.cutaway.internal.renderer.core.dom;

/** What pseudo-classes ask of an element, beyond the tree. */
public enum ElementState {
    HOVER,
    ACTIVE,
    FOCUS,
    FOCUS_IN_SHADOW,
    FULLSCREEN,
    PICTURE_IN_PICTURE,
    LINK,
    CHECKED,
    DISABLED,
    ENABLED,
    REQUIRED,
    OPTIONAL,
    VALID,
    INVALID,
    USER_VALID,
    USER_INVALID,
    IN_RANGE,
    OUT_OF_RANGE,
    INDETERMINATE,
    PLACEHOLDER_SHOWN,
    READ_WRITE,
    DEFAULT,
    OPEN,
    MODAL,
    POPOVER_OPEN
}

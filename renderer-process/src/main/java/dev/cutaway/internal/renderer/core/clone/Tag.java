package dev.cutaway.internal.renderer.core.clone;

/** What comes next in a serialized value. */
enum Tag {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    BIGINT,
    STRING,
    /** An object that came earlier, by its place among the objects. The transferred ports come first. */
    REFERENCE,
    OBJECT,
    ARRAY,
    MAP,
    SET,
    BOXED,
    DATE,
    REGEXP,
    ERROR,
    BUFFER,
    SHARED_BUFFER,
    VIEW,
    DOM_EXCEPTION,
    BLOB,
    FILE
}

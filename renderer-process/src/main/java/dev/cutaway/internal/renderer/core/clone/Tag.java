package dev.cutaway.internal.renderer.core.clone;

/** What comes next in a serialized value. Profiles store the ordinals, so add only at the end. */
enum Tag {
    UNDEFINED,
    NULL,
    BOOLEAN,
    NUMBER,
    BIGINT,
    STRING,
    /** An object that came earlier, by its place among the objects. Transferred ones come first. */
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
    /** What an agent cluster shares: its type, then its token. */
    SHARE,
    VIEW,
    /** A {@code [Serializable]} object: its fields, then the name of its interface. */
    PLATFORM
}

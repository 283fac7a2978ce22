package dev.cutaway.internal.protocol.storage;

/** The two kinds of web storage. */
public enum StorageType {
    /** Shared by all tabs, and kept in the profile. */
    LOCAL,
    /** Private to one tab. */
    SESSION
}

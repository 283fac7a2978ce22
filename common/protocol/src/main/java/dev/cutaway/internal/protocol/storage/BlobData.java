package dev.cutaway.internal.protocol.storage;

/** The contents of a Blob. Nobody changes the bytes. */
@SuppressWarnings("ArrayRecordComponent")
public record BlobData(String type, byte[] bytes) {}

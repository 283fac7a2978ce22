package dev.cutaway.internal.protocol.storage;

/** Stands for the blob that a URL named when a navigation began. Only the browser can exchange it for the blob, once. */
public record BlobUrlToken(long value) {}

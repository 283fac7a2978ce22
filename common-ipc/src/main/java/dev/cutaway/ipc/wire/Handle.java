package dev.cutaway.ipc.wire;

/** Something that travels beside a message's bytes: the end of a pipe, or a shared buffer. */
public interface Handle {}

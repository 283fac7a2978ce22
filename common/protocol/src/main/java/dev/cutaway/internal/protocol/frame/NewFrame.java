package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.navigation.DocumentInit;

/** A frame that has just been made, with its initial empty document. */
public record NewFrame(FrameState state, FrameEndpoints endpoints, DocumentInit document) {}

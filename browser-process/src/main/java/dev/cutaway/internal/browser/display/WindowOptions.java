package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.protocol.geometry.Size;

/**
 * @param watched whether somebody looks from the start, so that no page skips a stage
 * @param gpuOnDemand whether the GPU process waits for its first use
 */
public record WindowOptions(Size viewport, boolean watched, boolean gpuOnDemand) {}

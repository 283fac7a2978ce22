package dev.cutaway.internal.protocol.gpu;

/** How much the GPU process attempts. After repeated crashes the browser asks for less. */
public enum GpuMode {
    FULL,
    /** No smoothing of edges, text or scaled tiles. */
    BASIC
}

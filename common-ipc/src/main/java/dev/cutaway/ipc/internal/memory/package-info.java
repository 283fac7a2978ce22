/**
 * Processes that live in one JVM: their frames travel on queues, and their shared memory is heap.
 *
 * <p>One scheduler runs them all, so no two threads are ever in here at once. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.internal.memory;

import org.jspecify.annotations.NullMarked;

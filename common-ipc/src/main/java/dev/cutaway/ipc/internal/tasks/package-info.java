/**
 * What runs a sequence's tasks: a scheduler with a simulated clock, or a thread with the real one.
 *
 * <p>Any thread may post. A scheduler's monitor guards it and its runners, and is never held while
 * a task runs. Only a sync call, and a driver that waits for rest, block.
 */
@NullMarked
package dev.cutaway.ipc.internal.tasks;

import org.jspecify.annotations.NullMarked;

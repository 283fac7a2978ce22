/**
 * Joins processes by Netty over Unix domain sockets, and gives them shared memory in mapped files.
 *
 * <p>A mesh's state belongs to its one event loop; any thread may send. Only opening and closing a
 * mesh block.
 */
@NullMarked
package dev.cutaway.ipc.internal.socket;

import org.jspecify.annotations.NullMarked;

/**
 * Ports: the two ends of an ordered stream of messages, either of which can move between processes.
 *
 * <p>A process's {@link dev.cutaway.ipc.internal.ports.Node} owns its ports, and its monitor guards
 * them. Nothing here blocks or calls user code.
 */
@NullMarked
package dev.cutaway.ipc.internal.ports;

import org.jspecify.annotations.NullMarked;

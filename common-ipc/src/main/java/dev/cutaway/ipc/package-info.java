/**
 * Typed message pipes between the JVMs of one machine, after Chromium's Mojo. Start at {@link
 * dev.cutaway.ipc.Pipe}.
 *
 * <p>Each endpoint is bound to a {@link dev.cutaway.ipc.Sequence}, on which all its callbacks run.
 * Any thread may call a remote or close an endpoint. Only a sync call blocks.
 */
@NullMarked
package dev.cutaway.ipc;

import org.jspecify.annotations.NullMarked;

/**
 * A scope's way to the interfaces of the browser process. Each document and worker has its own, on its sequence.
 * Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.broker;

import org.jspecify.annotations.NullMarked;

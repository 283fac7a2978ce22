/**
 * Helpers for an API that talks to the browser process. They run on their scope's sequence, and nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.broker;

import org.jspecify.annotations.NullMarked;

/**
 * Finds and starts a real Chrome or Chromium, and talks to it over the DevTools protocol.
 *
 * <p>Internal. One thread owns a {@code DevTools}, blocks in it and handles its events; reader threads only fill its queue.
 */
@NullMarked
package dev.cutaway.internal.recorder.devtools;

import org.jspecify.annotations.NullMarked;

/**
 * The frame tree as the browser and the renderers keep it in step.
 *
 * <p>A <em>frame group</em> is one renderer's copy of one browsing context group. It holds every frame of
 * the group's tabs: as a local frame where the document is in that renderer, and as a proxy elsewhere.
 * Frame ids are unique within a frame group. The endpoints here are managed (renderer, frame group,
 * document), so they share one pipe and keep their order. The browser closes them; it never blocks.
 */
@NullMarked
package dev.cutaway.internal.protocol.frame;

import org.jspecify.annotations.NullMarked;

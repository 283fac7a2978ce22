/**
 * The web APIs of style, geometry, scrolling and frames: the CSSOM and CSSOM View.
 * They keep little of their own: the document's {@code FrameView} has the state. A measurement forces the stages it needs.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.view;

import org.jspecify.annotations.NullMarked;

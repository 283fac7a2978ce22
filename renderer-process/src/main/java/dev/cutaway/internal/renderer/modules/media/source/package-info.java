/**
 * Media Source Extensions: the page supplies a clip in segments, which the renderer parses and keeps. The document's
 * sequence owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.source;

import org.jspecify.annotations.NullMarked;

/**
 * Encrypted Media Extensions: a page carries messages between the CDM process and its licence server. The
 * document's sequence owns it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.media.encrypted;

import org.jspecify.annotations.NullMarked;

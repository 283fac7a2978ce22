/**
 * Text and bytes for scripts: the <a href="https://encoding.spec.whatwg.org/#api">Encoding API</a> and Base64. Each
 * object belongs to its script's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.encoding;

import org.jspecify.annotations.NullMarked;

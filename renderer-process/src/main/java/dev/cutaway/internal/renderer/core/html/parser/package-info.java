/**
 * <a href="https://html.spec.whatwg.org/#parsing">HTML's syntax</a>, on top of the Validator.nu parser: bytes
 * to nodes and back. A parser belongs to its document's sequence. It never blocks: it stops at a script
 * and goes on when that is ready.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.html.parser;

import org.jspecify.annotations.NullMarked;

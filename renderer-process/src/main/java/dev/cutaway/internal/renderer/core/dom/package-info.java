/**
 * The <a href="https://dom.spec.whatwg.org/#nodes">node tree</a>, which knows no HTML element and needs no
 * script engine. A document and its nodes belong to their scope's sequence. Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.core.dom;

import org.jspecify.annotations.NullMarked;

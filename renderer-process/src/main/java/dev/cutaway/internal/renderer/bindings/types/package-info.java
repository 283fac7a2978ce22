/**
 * The IDL's types at run time. Each <a href="https://webidl.spec.whatwg.org/#js-type-mapping">converts</a> what a script
 * passes into a plain value of its type, which Java can read without running script or meeting a surprise. Generated
 * bindings make them; they are immutable, and block only while a page's getters run.
 */
@NullMarked
package dev.cutaway.internal.renderer.bindings.types;

import org.jspecify.annotations.NullMarked;

/**
 * The annotation processor behind the renderer's {@code bindings.idl} annotations. It holds the annotated classes to the
 * IDL, and writes a binding beside each and one index of all interfaces. It runs inside the compiler and keeps no state.
 */
@NullMarked
package dev.cutaway.internal.bindgen;

import org.jspecify.annotations.NullMarked;

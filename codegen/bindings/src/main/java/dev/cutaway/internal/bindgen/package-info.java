/**
 * The annotation processor behind the renderer's {@code bindings.idl} annotations: a binding beside each
 * annotated class, and one index of them all. It runs inside the compiler and keeps no state.
 */
@NullMarked
package dev.cutaway.internal.bindgen;

import org.jspecify.annotations.NullMarked;

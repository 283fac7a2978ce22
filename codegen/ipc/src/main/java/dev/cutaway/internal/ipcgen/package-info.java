/**
 * The annotation processor: it reads an interface into a model, then writes its bindings.
 *
 * <p>State lives for one compilation, on the compiler's thread. The IPC library is known by name
 * only, so that the library can use the processor itself.
 */
@NullMarked
package dev.cutaway.internal.ipcgen;

import org.jspecify.annotations.NullMarked;

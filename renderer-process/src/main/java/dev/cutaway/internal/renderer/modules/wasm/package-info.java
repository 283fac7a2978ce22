/**
 * <a href="https://webassembly.github.io/spec/js-api/">WebAssembly</a>. Chicory validates a module and turns it into JVM
 * code; this package is the JavaScript interface and the memory. All state is the renderer's, and only a worker's wait on
 * shared memory blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.wasm;

import org.jspecify.annotations.NullMarked;

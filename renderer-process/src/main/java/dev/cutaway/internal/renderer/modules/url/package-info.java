/**
 * <a href="https://url.spec.whatwg.org/#api">URLs</a> as scripts build and take them apart. Each object belongs
 * to its script's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.url;

import org.jspecify.annotations.NullMarked;

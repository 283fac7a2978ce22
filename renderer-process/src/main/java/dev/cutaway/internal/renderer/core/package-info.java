/**
 * The second floor: what every page stands on. Scopes, the DOM, events, HTML, loading, frames and navigation, and the
 * structured clone, ports and blobs that those need. It may touch {@code bindings}. It knows neither {@code rendering}
 * nor {@code modules}, which plug in through {@code frame.WindowHooks} and {@code frame.DocumentView}.
 */
@NullMarked
package dev.cutaway.internal.renderer.core;

import org.jspecify.annotations.NullMarked;

/** {@code navigator.credentials}, for federated sign-in. The browser process does the work. */
@NullMarked
package dev.cutaway.internal.renderer.modules.credentials;

import org.jspecify.annotations.NullMarked;

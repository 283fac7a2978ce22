/**
 * Service workers as pages and the workers themselves see them. Each worker has a sequence of its own, and the
 * browser owns all lasting state. Only importScripts blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.serviceworker;

import org.jspecify.annotations.NullMarked;

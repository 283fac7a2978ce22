/**
 * document.cookie and the Cookie Store API. The cookies stay in the network service, and document.cookie blocks
 * its scope's sequence while it asks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.cookies;

import org.jspecify.annotations.NullMarked;

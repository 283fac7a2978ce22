/**
 * Cross-origin resource sharing: which requests need a preflight, and who may read a response. Only the preflight
 * cache holds state, on the network service's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.cors;

import org.jspecify.annotations.NullMarked;

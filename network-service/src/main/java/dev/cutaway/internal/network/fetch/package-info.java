/**
 * A request's way from its first hop to its response, through the checks, the cookies and the cache. Everything
 * runs on the network service's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.fetch;

import org.jspecify.annotations.NullMarked;

/**
 * The HTTP cache, partitioned by the sites that a request is made under. The network service's one sequence owns
 * it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.cache;

import org.jspecify.annotations.NullMarked;

/**
 * Where in a page a request comes from, which partitions the cookies and the cache. It holds only values, and
 * nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.network.isolation;

import org.jspecify.annotations.NullMarked;

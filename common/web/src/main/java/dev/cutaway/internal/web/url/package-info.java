/**
 * URLs, origins and sites, as the URL and HTML standards define them. Everything here is an immutable value, and
 * nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.web.url;

import org.jspecify.annotations.NullMarked;

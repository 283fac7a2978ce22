/**
 * HTTP's vocabulary: header lists, structured fields, dates, methods and statuses. Everything here is an immutable
 * value, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.web.http;

import org.jspecify.annotations.NullMarked;

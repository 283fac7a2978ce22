/**
 * MIME types: parsing them, guessing them from a body's first bytes, and reading them from data URLs. Everything
 * here is an immutable value, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.web.mime;

import org.jspecify.annotations.NullMarked;

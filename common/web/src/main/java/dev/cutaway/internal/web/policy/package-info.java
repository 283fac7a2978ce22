/**
 * The security policies that response headers and attributes declare, with the standards' own matching rules.
 * Everything here is an immutable value; whoever holds a policy enforces it.
 */
@NullMarked
package dev.cutaway.internal.web.policy;

import org.jspecify.annotations.NullMarked;

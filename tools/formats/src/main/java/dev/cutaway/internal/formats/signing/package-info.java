/** Signs the exchanges of a scenario, for Cutaway and for a real browser. */
@NullMarked
package dev.cutaway.internal.formats.signing;

import org.jspecify.annotations.NullMarked;

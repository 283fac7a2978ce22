/**
 * The kinds of finding that more than one process or package reports. No state.
 */
@NullMarked
package dev.cutaway.internal.protocol.findings;

import org.jspecify.annotations.NullMarked;

/**
 * Writing users' files. No state; callers block on the file system.
 */
@NullMarked
package dev.cutaway.internal.formats.output;

import org.jspecify.annotations.NullMarked;

/** What the browser itself serves: files, extensions and its own pages, and the interfaces that only they may have. */
@NullMarked
package dev.cutaway.internal.protocol.builtin;

import org.jspecify.annotations.NullMarked;

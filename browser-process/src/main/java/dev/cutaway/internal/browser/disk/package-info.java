/** The only place on the host's disk that pages can write to. Any thread may call it, and each call blocks. */
@NullMarked
package dev.cutaway.internal.browser.disk;

import org.jspecify.annotations.NullMarked;

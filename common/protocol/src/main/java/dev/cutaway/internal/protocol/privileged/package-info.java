/** Script that is the browser's own or an extension's: its principals, its actors and its files. */
@NullMarked
package dev.cutaway.internal.protocol.privileged;

import org.jspecify.annotations.NullMarked;

/**
 * Web storage and blob URLs, which the browser process owns and partitions by storage key.
 *
 * <p>A renderer blocks once to fill its copy of a storage area, and to register a blob URL.
 */
@NullMarked
package dev.cutaway.internal.protocol.storage;

import org.jspecify.annotations.NullMarked;

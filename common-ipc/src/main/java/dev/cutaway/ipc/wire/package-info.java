/**
 * The wire format, and what generated bindings and custom codecs need to read and write it.
 *
 * <p>{@code Pickle}, {@code PickleReader}, {@code Codec}, {@code MalformedMessageException} and {@code WireLimits} are
 * API, as is what names and describes an {@code InterfaceType} and its methods. The rest is public only for generated
 * code, and may change with the generator.
 *
 * <p>A writer or reader belongs to whoever made it; everything else is immutable. Nothing blocks.
 */
@NullMarked
package dev.cutaway.ipc.wire;

import org.jspecify.annotations.NullMarked;

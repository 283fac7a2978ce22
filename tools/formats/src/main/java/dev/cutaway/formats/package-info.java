/**
 * Cutaway's two file formats: the {@link dev.cutaway.formats.Scenario} that goes in and the
 * {@link dev.cutaway.formats.RunReport} that comes out.
 *
 * <p>Every value is immutable, and only the methods that take a path or a stream block. The records are typed views of
 * a {@link dev.cutaway.formats.JsonObject}, so a format can gain fields without breaking a caller, and a report keeps
 * the fields that this version does not know. Start from a type's {@code of} method and add with {@code with…}.
 */
@NullMarked
package dev.cutaway.formats;

import org.jspecify.annotations.NullMarked;

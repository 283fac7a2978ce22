/**
 * Turns a capture in the <a href="http://www.softwareishard.com/blog/har-12-spec/">HAR format</a> into a scenario, without its secrets.
 *
 * <p>Internal. State lives for one import; only reading the capture blocks.
 */
@NullMarked
package dev.cutaway.internal.recorder.har;

import org.jspecify.annotations.NullMarked;

/**
 * What every view tells of a run: which events make its story, what to call them, and the verdicts that come first.
 * Pure functions: no state, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.inspector.story;

import org.jspecify.annotations.NullMarked;

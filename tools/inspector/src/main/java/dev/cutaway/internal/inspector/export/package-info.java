/**
 * A report in other tools' formats: Chrome's trace JSON and Mermaid.
 * Pure functions: no state outlives a call, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.inspector.export;

import org.jspecify.annotations.NullMarked;

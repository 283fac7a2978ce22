/**
 * Takes a run's secrets out of its report. The browser, its pages and a step's expectations never meet a stand-in. The
 * {@link dev.cutaway.internal.simulator.redaction.Redactor} owns all state here, and any thread may call it.
 */
@NullMarked
package dev.cutaway.internal.simulator.redaction;

import org.jspecify.annotations.NullMarked;

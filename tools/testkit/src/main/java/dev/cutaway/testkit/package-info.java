/**
 * Navigation tests in JUnit 5. Start at {@link dev.cutaway.testkit.CutawayTest}.
 *
 * <p>Each test owns its browser and drives it from its own thread. An action blocks until the browser is at rest.
 */
@NullMarked
package dev.cutaway.testkit;

import org.jspecify.annotations.NullMarked;

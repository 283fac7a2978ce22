/**
 * Which browsing context group, which SiteInstance and which process a document gets.
 *
 * <p>The decisions are pure functions of {@link dev.cutaway.internal.browser.siteisolation.NavigationFacts}, and
 * each returns its reason. The browser's sequence owns the instances; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.siteisolation;

import org.jspecify.annotations.NullMarked;

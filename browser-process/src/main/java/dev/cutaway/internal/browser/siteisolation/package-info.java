/**
 * Which browsing context group ({@code GroupSwap}), which SiteInstance ({@code InstanceChoice}) and which process ({@code
 * ProcessModel.chooseProcess}) a document gets, asked in that order.
 *
 * <p>The decisions are pure functions of {@link dev.cutaway.internal.browser.siteisolation.NavigationFacts}, and each
 * returns its reason; {@code SiteAssigner} carries them out. The browser's sequence owns the instances; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.siteisolation;

import org.jspecify.annotations.NullMarked;

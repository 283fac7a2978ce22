/**
 * Tabs as the user and pages handle them: opening, popups, dialogs, activation, closing and crashes.
 * The browser's sequence owns all state; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.tab;

import org.jspecify.annotations.NullMarked;

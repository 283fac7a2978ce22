/**
 * Shared workers: which one a document reaches, where it runs, and when it ends. {@code SharedWorkers} owns them all, on the
 * browser's main sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.sharedworker;

import org.jspecify.annotations.NullMarked;

/**
 * Service-worker registrations, their life cycle, the documents that they control, and the navigations that they
 * answer. The browser's sequence owns all of it, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.serviceworker;

import org.jspecify.annotations.NullMarked;

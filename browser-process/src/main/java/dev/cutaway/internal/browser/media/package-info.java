/**
 * Starts the media service, the CDM and plugin processes on first use, and connects them to each other. The
 * browser's main sequence owns it; only a speaker's writes may block.
 */
@NullMarked
package dev.cutaway.internal.browser.media;

import org.jspecify.annotations.NullMarked;

/**
 * The mouse and the keyboard: what a person does becomes events, and each event is routed to one renderer.
 * The browser's sequence owns the pointer's state. It never waits for a renderer's answer before the next event.
 */
@NullMarked
package dev.cutaway.internal.browser.input;

import org.jspecify.annotations.NullMarked;

/**
 * Where a document's messages enter the browser: each {@code …Calls} record serves one IPC interface for one document.
 * Nothing that a renderer says is trusted: each claim is checked against its process lock, and a renderer that lies is
 * killed. Honest races, such as a call from a document that is already unloading, are ignored. Runs on the browser's
 * sequence; nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.browser.host;

import org.jspecify.annotations.NullMarked;

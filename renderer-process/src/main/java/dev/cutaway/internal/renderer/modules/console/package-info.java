/**
 * The <a href="https://console.spec.whatwg.org/">console</a> as scripts see it. Its counters belong to a scope, on
 * that scope's sequence, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.console;

import org.jspecify.annotations.NullMarked;

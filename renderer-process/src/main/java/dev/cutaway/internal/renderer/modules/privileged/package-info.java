/**
 * Script that outranks a page: an extension's content scripts, sandboxes, and the system principal's global with its
 * actors. Its rights are the simulation's alone. The parent's side runs this code too, on a sequence inside the browser.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.privileged;

import org.jspecify.annotations.NullMarked;

/**
 * What a page knows of the screen, and of the window around it. The browser owns each tab's placement, and the core
 * keeps a copy. Nothing here blocks.
 */
@NullMarked
package dev.cutaway.internal.renderer.modules.screen;

import org.jspecify.annotations.NullMarked;

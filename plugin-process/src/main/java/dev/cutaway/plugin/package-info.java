/**
 * The API for modules that run in a plugin process, behind an embed element. An instance has one thread of
 * control: all its callbacks come on it, and it calls its host only from them.
 */
@NullMarked
package dev.cutaway.plugin;

import org.jspecify.annotations.NullMarked;

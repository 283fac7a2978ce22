/**
 * What an embed element, the browser and a plugin process say to each other. Only interfaces and immutable values.
 */
@NullMarked
package dev.cutaway.internal.protocol.plugin;

import org.jspecify.annotations.NullMarked;

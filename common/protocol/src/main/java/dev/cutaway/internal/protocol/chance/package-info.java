/** What the browser gives each document and worker to draw its random numbers from. */
@NullMarked
package dev.cutaway.internal.protocol.chance;

import org.jspecify.annotations.NullMarked;

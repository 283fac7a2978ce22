/**
 * The GPU process: it paces each compositor's frames, joins a tab's surfaces, and draws when somebody looks.
 * One sequence owns all surfaces. It blocks only while it rasters.
 */
@NullMarked
package dev.cutaway.internal.gpu;

import org.jspecify.annotations.NullMarked;

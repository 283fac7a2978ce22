/**
 * Self-contained HTML pages: the scripts and styles beside this package, joined with a run's data.
 * Pure functions; they block only to read those resources.
 */
@NullMarked
package dev.cutaway.internal.inspector.html;

import org.jspecify.annotations.NullMarked;

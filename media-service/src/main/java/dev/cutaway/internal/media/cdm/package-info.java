/**
 * The CDM process: Clear Key sessions, and the only copy of their keys outside the page that fetched them. Its one
 * sequence owns everything, and nothing blocks.
 */
@NullMarked
package dev.cutaway.internal.media.cdm;

import org.jspecify.annotations.NullMarked;

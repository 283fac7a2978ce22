/**
 * The profile folder and its file. The thread that plays the steps owns them, and blocks on the file system.
 */
@NullMarked
package dev.cutaway.internal.simulator.profile;

import org.jspecify.annotations.NullMarked;

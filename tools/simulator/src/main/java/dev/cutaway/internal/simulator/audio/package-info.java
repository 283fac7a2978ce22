/**
 * Where the simulated device's sound goes: a WAV file, and the machine's own device. The browser's main sequence
 * calls them; a file write may block, and the real device never does.
 */
@NullMarked
package dev.cutaway.internal.simulator.audio;

import org.jspecify.annotations.NullMarked;

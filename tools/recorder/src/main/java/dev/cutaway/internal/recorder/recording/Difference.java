package dev.cutaway.internal.recorder.recording;

import dev.cutaway.internal.formats.input.Wording;

/**
 * The first place at which a run parts from a recording.
 *
 * @param step counted from 1
 * @param aspect such as {@code tabs} or {@code console}
 */
public record Difference(int step, String aspect, String expected, String actual) {
    @Override
    public String toString() {
        return "step %d, %s\n    expected %s\n    got      %s"
                .formatted(step, aspect, Wording.printable(expected), Wording.printable(actual));
    }
}

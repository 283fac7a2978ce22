package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import java.util.List;

/** Presses a key for each character of a text. */
record Type() implements StepAction {
    @Override
    public void perform(Step step, StepContext context) {
        List<String> keys = step.text()
                .codePoints()
                .mapToObj(character -> switch (character) {
                    case '\n' -> "Enter";
                    case '\t' -> "Tab";
                    default -> Character.toString(character);
                })
                .toList();
        Press.keys(step, context, List.of(), keys);
    }
}

package dev.cutaway.internal.simulator.steps;

import static java.util.stream.Collectors.joining;

import dev.cutaway.internal.formats.input.Wording;
import java.util.List;

/** A step names something that is not there. The message says what there is. */
public final class ImpossibleStepException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_LISTED = 12;

    ImpossibleStepException(String problem) {
        super(problem);
    }

    ImpossibleStepException(String problem, String choicesAre, List<?> choices, String noChoices) {
        this(problem + "; " + (choices.isEmpty() ? noChoices : choicesAre + " " + list(choices)));
    }

    private static String list(List<?> choices) {
        String more = choices.size() > MOST_LISTED ? " and " + (choices.size() - MOST_LISTED) + " more" : "";
        return choices.stream()
                        .limit(MOST_LISTED)
                        .map(choice -> Wording.excerpt(choice.toString()))
                        .collect(joining(", "))
                + more;
    }
}

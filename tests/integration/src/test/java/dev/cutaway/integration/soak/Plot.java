package dev.cutaway.integration.soak;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import java.util.List;
import java.util.function.Consumer;

/** What one run plays while its children are struck. */
interface Plot {
    String name();

    Scenario web();

    int steps();

    /** @param tabs what the faults have left */
    Step step(int index, List<TabReport> tabs);

    /** Whether nothing but a fault ends a process or keeps the browser busy. */
    boolean isTame();

    /**
     * Looks at the browser after the last fault, and returns what is wrong.
     *
     * @param played every step so far, which grows as {@code play} is used
     */
    List<String> audit(Consumer<Step> play, List<StepReport> played);
}

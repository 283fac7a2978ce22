package dev.cutaway.integration.soak;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A lesson or a recorded scenario. Under faults, its expectations say nothing. */
record WrittenPlot(String name, Scenario web) implements Plot {
    WrittenPlot(Path file) {
        this(file.getParent().getFileName() + "/" + file.getFileName(), Scenario.read(file));
    }

    @Override
    public int steps() {
        return web.steps().size();
    }

    @Override
    public Step step(int index, List<TabReport> tabs) {
        return web.steps().get(index);
    }

    @Override
    public boolean isTame() {
        return false;
    }

    @Override
    public List<String> audit(Consumer<Step> play, List<StepReport> played) {
        return List.of();
    }
}

package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.explore.ModelSummary;
import dev.cutaway.internal.simulator.explore.ModelTable;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Series;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessModelsTest {
    @Test
    void weakerModelsNeedFewerProcessesAndLetSitesShareThem() {
        List<ModelSummary> rows = ModelSummary.measure(
                new Series(),
                Scenario.ofFrameTree("a(b,c)"),
                RunOptions.defaults().withInProcess(true),
                List.of(ProcessModel.CHROMIUM, ProcessModel.SINGLE_PROCESS, ProcessModel.PROCESS_PER_TAB),
                model -> {});

        assertThat(rows).extracting(ModelSummary::renderers).containsExactly(3, 1, 1);
        assertThat(rows.get(0).processes()).isEqualTo(rows.get(2).processes() + 2);
        assertThat(rows.get(0).sharing()).isEmpty();
        assertThat(ModelTable.of(rows.subList(1, 2))).isEqualTo("""
        model              processes with pages    memory  sites that shared a process
        single-process             1          1         -  https://a.com + https://b.com + https://c.com""");
    }
}

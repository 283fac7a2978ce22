package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.explore.ModelSummary;
import dev.cutaway.internal.simulator.explore.ModelTable;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProcessModelsTest {
    @Test
    void weakerModelsNeedFewerProcessesAndLetSitesShareThem() {
        List<ModelSummary> rows = ModelSummary.measure(
                Scenario.ofFrameTree("a(b,c)"),
                RunOptions.defaults().withInProcess(true),
                List.of(ProcessModel.CHROMIUM, ProcessModel.SINGLE_PROCESS, ProcessModel.PROCESS_PER_TAB),
                model -> {});

        assertThat(ModelTable.of(rows)).isEqualTo("""
        model              processes with pages    memory  sites that shared a process
        chromium                   7          3         -  none
        single-process             1          1         -  https://a.com + https://b.com + https://c.com
        process-per-tab            5          1         -  https://a.com + https://b.com + https://c.com""");
    }
}

package dev.cutaway.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.browser.frame.FrameTreeAudit;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.simulator.steps.StepActions;
import dev.cutaway.internal.simulator.steps.StepContext;
import dev.cutaway.internal.simulator.time.StepClock;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FrameTreeAuditTest {
    @Test
    void aRendererThatDriftsFromTheBrowserIsFoundOut() {
        Scenario scenario = Scenario.ofFrameTree("a(b,c)");
        try (Wiring wiring =
                new Wiring(scenario, RunOptions.defaults().withInProcess(true).toSettings(), Optional.empty())) {
            StepClock clock =
                    new StepClock(wiring.simulation(), RunOptions.defaults().serverLimit());
            StepActions.of(Verb.OPEN).perform(scenario.steps().get(0), new StepContext(wiring, clock));
            clock.comeToRest(() -> false);
            assertThat(disagreements(wiring)).isEmpty();

            List<RenderFrameHost> documents =
                    wiring.browser().frames().tabs().get(0).documents();
            assertThat(wiring.simulation()
                            .call(() -> documents
                                    .get(1)
                                    .group()
                                    .renderer()
                                    .detachFrame(documents.get(2).frame().id())))
                    .isCompleted();

            assertThat(disagreements(wiring)).singleElement().isEqualTo("R2 lacks F3 in F1 as a proxy");
        }
    }

    private static List<String> disagreements(Wiring wiring) {
        return wiring.simulation()
                .call(() -> new FrameTreeAudit(wiring.browser().frames()))
                .disagreements();
    }
}

package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.explore.Exploration;
import dev.cutaway.internal.simulator.explore.Explorer;
import dev.cutaway.internal.simulator.explore.Race;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class RacesTest {
    private static final Scenario TWO_FRAMES = Scenario.parse("""
      title: Two frames greet their parent
      web:
        https://a.test/: |
          <script>onmessage = event => console.log('from ' + event.origin)</script>
          <iframe src="https://b.test/"></iframe><iframe src="https://c.test/"></iframe>
        https://b.test/: <script>parent.postMessage(Math.random(), '*')</script>
        https://c.test/: <script>parent.postMessage(crypto.randomUUID(), '*')</script>
      steps:
        - open: https://a.test/
      """, "two-frames.yaml");

    @Test
    void oneSeedGivesOneReport() {
        assertThat(repeatablePartOf(7))
                .isEqualTo(repeatablePartOf(7))
                .isNotEqualTo(repeatablePartOf(8).replace("\"seed\":8", "\"seed\":7"));
    }

    @Test
    void twoFramesMessagesReachTheirParentInEitherOrder() {
        Exploration found = Explorer.explore(TWO_FRAMES, RunOptions.defaults(), 12, run -> true);

        assertThat(found.violations()).isEmpty();
        assertThat(found.outcomes().stream().mapToInt(Exploration.Group::runs).sum())
                .isEqualTo(12);
        assertThat(found.outcomes())
                .extracting(outcome -> consoleUnder(outcome.seed()))
                .containsExactlyInAnyOrder(
                        List.of("from https://b.test", "from https://c.test"),
                        List.of("from https://c.test", "from https://b.test"));
        assertThat(found.outcomes()).allSatisfy(outcome -> {
            Race race = outcome.difference().orElseThrow().race().orElseThrow();
            List<String> console = consoleUnder(outcome.seed());
            assertThat(race.first().description())
                    .contains("RouteMessageEvent", console.get(0).substring("from ".length()));
            assertThat(race.second().description())
                    .contains("RouteMessageEvent", console.get(1).substring("from ".length()));
        });
    }

    @Test
    void aMessageThatIsSometimesLostIsTracedToTheLoadThatItRaced() {
        Scenario lateListener = TWO_FRAMES
                .withResource(Resource.of("https://a.test/", """
                <iframe src="https://b.test/"></iframe>
                <iframe src="https://c.test/" onload="onmessage = event => console.log('heard')"></iframe>"""))
                .withResource(Resource.of("https://c.test/", "Silent"));

        Exploration found = Explorer.explore(lateListener, RunOptions.defaults(), 30, run -> true);

        assertThat(found.outcomes())
                .hasSize(2)
                .allSatisfy(outcome -> assertThat(outcome.difference()
                                .orElseThrow()
                                .race()
                                .orElseThrow()
                                .toString())
                        .contains(
                                "RouteMessageEvent from the renderer of https://b.test",
                                "DidFinishLoad from the renderer of https://c.test"));
    }

    @Test
    void aPageWithoutARaceHasOneOutcome() {
        assertThat(Explorer.explore(Scenario.ofFrameTree("a(b(c),b)"), RunOptions.defaults(), 10, run -> true)
                        .outcomes())
                .hasSize(1);
    }

    @TestFactory
    Stream<DynamicTest> noScheduleBreaksAnInvariant() {
        return Stream.of("crashes", "popups", "unload")
                .flatMap(folder -> ConformanceCase.in(ConformanceCase.SUITE.resolve(folder), "chromium").stream())
                .map(each -> dynamicTest(
                        each.name(),
                        () -> assertThat(Explorer.explore(
                                                Scenario.read(each.scenario()), RunOptions.defaults(), 1, run -> true)
                                        .violations())
                                .isEmpty()));
    }

    private static String repeatablePartOf(long seed) {
        return Simulator.play(TWO_FRAMES, RunOptions.defaults().withSeed(seed))
                .json()
                .without("measurements")
                .toString();
    }

    private static List<String> consoleUnder(long seed) {
        return Simulator.play(TWO_FRAMES, RunOptions.defaults().withSeed(seed)).steps().get(0).console().stream()
                .map(ConsoleLine::text)
                .toList();
    }
}

package dev.cutaway.internal.inspector.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.inspector.Trace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChromeTraceTest {
    private final List<JsonObject> entries = JsonObject.parse(ChromeTrace.of(new Trace()
                    .event("B", "navigation", "DidStartNavigation", "navigation", 1, "url", "https://a.test/")
                    .message("B", "R1", "NavigationClient.CommitNavigation")
                    .message("R1", "B", "NavigationClient.CommitNavigation.Reply")
                    .event("B", "navigation", "DidFinishNavigation", "navigation", 1)
                    .event("B", "navigation", "DidStartNavigation", "navigation", 2, "url", "https://slow.test/")
                    .console(Trace.HOSTILE)
                    .report()))
            .objects("traceEvents");

    @Test
    void processesAreNamedAndNoIdIsZero() {
        assertThat(phase("M")
                        .filter(entry -> entry.string("name").equals("process_name"))
                        .map(entry -> entry.object("args").string("name")))
                .containsExactly("B browser (pid 100)", "R1 renderer https://a.test (pid 101)");
        assertThat(phase("X")).allMatch(slice -> slice.longValue("pid") > 0 && slice.longValue("tid") > 0);
        assertThat(phase("M").filter(entry -> entry.containsKey("tid")).map(entry -> entry.get("tid")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void slicesOfOneInstantDoNotOverlap() {
        List<JsonObject> slices = phase("X").toList();

        for (int i = 1; i < slices.size(); i++) {
            assertThat(slices.get(i).longValue("ts")).isGreaterThan(end(slices.get(i - 1)));
        }
    }

    @Test
    void eachArrowRunsForwardFromInsideOneSliceToInsideAnother() {
        List<JsonObject> starts = phase("s").toList();
        List<JsonObject> ends = phase("f").toList();

        assertThat(starts).hasSize(2).hasSameSizeAs(ends);
        for (int i = 0; i < starts.size(); i++) {
            assertThat(ends.get(i)).containsEntry("id", starts.get(i).get("id")).containsEntry("bp", "e");
            assertThat(ends.get(i).longValue("ts")).isGreaterThan(starts.get(i).longValue("ts"));
            assertThat(ends.get(i).get("pid")).isNotEqualTo(starts.get(i).get("pid"));
            assertInsideAnEarlierSlice(starts.get(i));
            assertInsideAnEarlierSlice(ends.get(i));
        }
    }

    @Test
    void everyNavigationEndsEvenIfTheRunEndedFirst() {
        assertThat(phase("e").map(entry -> entry.string("name")))
                .containsExactly("Navigation to https://a.test/", "Navigation to https://slow.test/");
    }

    private void assertInsideAnEarlierSlice(JsonObject flow) {
        assertThat(entries.subList(0, entries.indexOf(flow)))
                .anyMatch(slice -> slice.string("ph").equals("X")
                        && slice.get("tid").equals(flow.get("tid"))
                        && slice.longValue("ts") <= flow.longValue("ts")
                        && flow.longValue("ts") < end(slice));
    }

    private Stream<JsonObject> phase(String phase) {
        return entries.stream().filter(entry -> entry.string("ph").equals(phase));
    }

    private static long end(JsonObject slice) {
        return slice.longValue("ts") + slice.longValue("dur");
    }
}

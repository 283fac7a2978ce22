package dev.cutaway.internal.simulator.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.Event;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks must be able to fail, which a correct browser never lets them show. */
class InvariantsTest {
    @ParameterizedTest
    @CsvSource({
        "https://a.test, https://www.a.test/, false, 0",
        "https://a.test, https://b.test/, false, 1",
        "https://a.test, http://a.test/, false, 1",
        "https://a.test (sandboxed), https://b.test/, false, 1",
        "webIsolated=https://a.test, https://b.test/, false, 1",
        "https://a.test, https://b.test/, true, 0",
        "any site, https://b.test/, false, 0"
    })
    void aDocumentBelongsToItsProcessLock(String lock, String url, boolean errorPage, int broken) {
        List<Event> events = List.of(
                event("ProcessLocked", Map.of("process", "R1", "lock", lock)),
                event("FrameHostCreated", Map.of("host", "H1", "process", "R1")),
                event("DocumentCommitted", Map.of("host", "H1", "url", url, "origin", "null", "error", errorPage)));

        assertThat(Invariants.documentsOutsideTheirLock(events)).hasSize(broken);
    }

    @Test
    void aNavigationFinishesExactlyOnce() {
        Event start = event("DidStartNavigation", Map.of("navigation", 1, "url", "https://a.test/"));
        Event finish = event("DidFinishNavigation", Map.of("navigation", 1, "url", "https://a.test/"));

        assertThat(Invariants.unbalancedNavigations(List.of(start, finish), true))
                .isEmpty();
        assertThat(Invariants.unbalancedNavigations(List.of(start), false)).isEmpty();
        assertThat(Invariants.unbalancedNavigations(List.of(start), true))
                .containsExactly("the navigation to https://a.test/ went [DidStartNavigation]");
        assertThat(Invariants.unbalancedNavigations(List.of(start, finish, finish), false))
                .hasSize(1);
    }

    private static Event event(String name, Map<String, ?> data) {
        return Event.of(1, 0, "B", "state", name).withData(data);
    }
}

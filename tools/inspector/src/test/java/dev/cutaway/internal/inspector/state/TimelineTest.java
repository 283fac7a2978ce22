package dev.cutaway.internal.inspector.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.cutaway.internal.inspector.Trace;
import dev.cutaway.internal.inspector.state.BrowserState.Frame;
import dev.cutaway.internal.inspector.state.BrowserState.Host;
import dev.cutaway.internal.inspector.state.BrowserState.ProcessState;
import dev.cutaway.internal.inspector.state.BrowserState.Tab;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private final Trace trace = Trace.withOnePage();

    @Test
    void aSpeculativeHostExistsFromItsCreationUntilItIsDropped() {
        int created = trace.events().size();
        trace.host("H2", "F1", "R2", "https://b.test", "speculative").state("FrameHostDestroyed", "host", "H2");

        Timeline timeline = Timeline.of(trace.events());

        assertThat(timeline.at(created - 1).hosts()).extracting(Host::host).containsExactly("H1");
        assertThat(timeline.at(created).hosts()).extracting(Host::host).containsExactly("H1", "H2");
        assertThat(timeline.at(created + 1).hosts()).extracting(Host::host).containsExactly("H1");
    }

    @Test
    void aCachedPageKeepsItsFramesToItself() {
        trace.child("F2", "F1", "H1")
                .host("H3", "F1", "R2", "https://b.test", "active")
                .state("FrameHostStateChanged", "host", "H1", "state", "cached")
                .child("F3", "F1", "H3");

        BrowserState state = Timeline.of(trace.events()).atEnd();

        assertThat(state.children(state.mainFrame(1).orElseThrow()))
                .extracting(Frame::frame)
                .containsExactly("F3");
    }

    @Test
    void aDeadProcessKeepsItsLockAndSaysHowItEnded() {
        trace.state("ProcessExited", "process", "R1", "how", "killed");

        assertThat(Timeline.of(trace.events()).atEnd().processes())
                .contains(new ProcessState("R1", Optional.of("https://a.test"), Optional.of("killed"), false));
    }

    @Test
    void onlyOneTabIsInFront() {
        trace.state("TabOpened", "tab", 2, "opener", 1).state("TabActivated", "tab", 2);

        assertThat(Timeline.of(trace.events()).atEnd().tabs())
                .extracting(Tab::tab, Tab::active, Tab::opener)
                .containsExactly(tuple(1, false, Optional.empty()), tuple(2, true, Optional.of(1)));
    }

    @Test
    void anEventOfALaterVersionChangesNothing() {
        BrowserState before = Timeline.of(trace.events()).atEnd();
        trace.state("TabPinned", "tab", 1);

        assertThat(Timeline.of(trace.events()).atEnd()).isEqualTo(before);
    }
}

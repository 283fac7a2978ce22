package dev.cutaway.internal.inspector.story;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.inspector.Trace;
import java.util.List;
import org.junit.jupiter.api.Test;

class StoryTest {
    private static final String COMMITTED = "NavigationClient.CommitNavigation.Reply";
    private static final String SUBMIT = "CompositorFrameSink.SubmitCompositorFrame";

    private final Trace trace = new Trace();

    @Test
    void anAnimationIsToldByItsFirstFrame() {
        for (int frame = 0; frame < 60; frame++) {
            trace.event("R1", "stage", "Layout").message("R1", "G", SUBMIT);
        }

        assertThat(told()).containsExactly("Layout", SUBMIT);
    }

    @Test
    void aNavigationTellsOnlyOfTheNewPagesPicture() {
        trace.event("B", "navigation", "DidStartNavigation")
                .message("R1", "G", SUBMIT)
                .message("R1", "B", COMMITTED)
                .event("R1", "stage", "Layout")
                .message("R1", "G", SUBMIT);

        assertThat(told()).containsExactly(COMMITTED, SUBMIT);
    }

    @Test
    void aCrowdedStoryDoesWithoutFormalities() {
        trace.message("R1", "B", "LocalFrameHost.DidFinishLoad");
        assertThat(told()).containsExactly("LocalFrameHost.DidFinishLoad");

        for (int frame = 0; frame < 30; frame++) {
            trace.message("B", "R1", "NavigationClient.CommitNavigation");
        }
        assertThat(told()).containsOnly("NavigationClient.CommitNavigation");
    }

    @Test
    void aDecisionOfALaterVersionIsToldUnderItsOwnName() {
        Beat beat = Story.told(
                        trace.decision("PrefetchPolicy", "the link asks for it").step())
                .get(0);

        assertThat(beat.lead() + " " + beat.reason().orElseThrow()).isEqualTo("Prefetch policy. The link asks for it.");
    }

    @Test
    void whatTheUserIsShownIsPartOfTheStory() {
        trace.event("B", "dialog", "Dialog", "type", "alert", "accepted", true)
                .state("NotificationShown", "title", "Ada has written");

        assertThat(Story.told(trace.step()))
                .extracting(Beat::caption)
                .containsExactly(
                        "Show the page's alert dialog, which is accepted", "Show the notification \"Ada has written\"");
    }

    private List<String> told() {
        return Story.told(trace.step()).stream()
                .map(beat -> beat.event().name())
                .toList();
    }
}

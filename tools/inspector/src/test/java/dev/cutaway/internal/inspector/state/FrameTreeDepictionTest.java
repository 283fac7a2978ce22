package dev.cutaway.internal.inspector.state;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.inspector.Trace;
import org.junit.jupiter.api.Test;

class FrameTreeDepictionTest {
    private final Trace trace = Trace.withOnePage();
    private final FrameTreeDepiction depiction = new FrameTreeDepiction();

    @Test
    void drawsATreeAsChromiumDoes() {
        trace.child("F2", "F1", "H1")
                .host("H2", "F2", "R2", "https://b.test", "active")
                .child("F3", "F1", "H1")
                .host("H3", "F3", "R3", "https://d.test", "active")
                .child("F4", "F2", "H2")
                .host("H4", "F4", "R4", "https://c.test", "active")
                .proxies("F1", "R2", "R3", "R4")
                .proxies("F2", "R1", "R3", "R4")
                .proxies("F3", "R1", "R2", "R4")
                .proxies("F4", "R1", "R2", "R3");

        assertThat(depict()).isEqualTo("""
                 Site A ------------ proxies for B C D
                   |--Site B ------- proxies for A C D
                   |    +--Site C -- proxies for A B D
                   +--Site D ------- proxies for A B C
                Where A = https://a.test/
                      B = https://b.test/
                      C = https://c.test/
                      D = https://d.test/""");
    }

    @Test
    void aSiteKeepsItsLetterFromOneCallToTheNext() {
        trace.host("H2", "F1", "R2", "https://b.test", "speculative");
        assertThat(depict()).startsWith(" Site A (B speculative)\n");

        trace.state("FrameHostStateChanged", "host", "H2", "state", "active").state("FrameHostDestroyed", "host", "H1");
        assertThat(depict()).isEqualTo(" Site B\nWhere B = https://b.test/");
    }

    @Test
    void aCrashedSiteHasNoProcess() {
        trace.state("FrameHostStateChanged", "host", "H1", "state", "crashed");

        assertThat(depict()).endsWith("A = https://a.test/ (no process)");
    }

    private String depict() {
        return depiction.depict(Timeline.of(trace.events()).atEnd(), 1);
    }
}

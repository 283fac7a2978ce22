package dev.cutaway.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.simulator.RunOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestAnnotationsTest {
    @CutawayTest(scriptLimit = 600, serverLimit = 300)
    private interface Outer {}

    @CutawayTest(scriptLimit = 5)
    private interface Inner {}

    @Test
    void eachLimitComesFromTheNearestAnnotationThatGivesIt() {
        RunOptions options = new TestAnnotations(List.of(Inner.class, Outer.class)).options();

        assertThat(options.scriptLimit()).hasSeconds(5);
        assertThat(options.serverLimit()).hasSeconds(300);
    }
}

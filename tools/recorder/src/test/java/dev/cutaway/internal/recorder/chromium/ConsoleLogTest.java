package dev.cutaway.internal.recorder.chromium;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ConsoleLogTest {
    @Test
    void aMessageMayHoldWhatLooksLikeItsEnd() {
        ConsoleLog log = new ConsoleLog();

        """
        [7:7:0101/120000.000001:INFO:CONSOLE:1] "a: x", source: y (1)
        more", source: https://a.test/ (1)
        noise from a library
        [7:7:0101/120000.000002:ERROR:bus.cc:408] "b: no console", source: x (1)
        [7:7:0101/120000.000003:INFO:CONSOLE(0)] "", source:  (0)
        """.lines().forEach(log::read);

        assertThat(log.take()).containsExactly("a: x\", source: y (1)\nmore", "");
        assertThat(log.take()).isEmpty();
    }
}

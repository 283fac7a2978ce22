package dev.cutaway.internal.simulator.time;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.trace.TraceEvent;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AwaitedAnswersTest {
    private final AwaitedAnswers answers = new AwaitedAnswers();

    @Test
    void theFirstAnswerFromAPathIsAwaitedButNotAPoll() {
        observe(1, 0, "Request", Map.of("method", "GET", "url", "http://localhost/poll?t=1", "real", true));
        assertThat(answers.any()).isTrue();

        observe(2, 1, "RealResponse", Map.of());
        observe(3, 2, "Request", Map.of("method", "GET", "url", "http://localhost/poll?t=2", "real", true));
        assertThat(answers.any()).isFalse();
    }

    @Test
    void givingUpIsToldOnce() {
        observe(1, 0, "Request", Map.of("method", "GET", "url", "http://localhost/slow", "real", true));
        observe(2, 1, "RealFailure", Map.of("gaveUp", true));

        assertThat(answers.takeGivenUp()).hasValue("http://localhost/slow");
        assertThat(answers.takeGivenUp()).isEmpty();
    }

    private void observe(long id, long cause, String name, Map<String, Object> data) {
        answers.observe(new TraceEvent(id, cause, Duration.ZERO, "N", "state", name, null, data, null));
    }
}

package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.simulation.ChildProcess;
import dev.cutaway.internal.simulation.Work;
import dev.cutaway.ipc.Timer;
import java.time.Duration;

/** Reports a renderer whose main thread has not answered for a long time. Until then the step goes on. */
final class HangMonitor {
    /** Chromium's {@code kHungRendererDelay}. */
    static final Duration DELAY = Duration.ofSeconds(15);

    private HangMonitor() {}

    static void watch(Environment environment, ChildProcess<?> child, String thread) {
        Work waiting = environment.context().beginWork();
        Timer report = environment.sequence().postDelayed(DELAY, () -> {
            waiting.close();
            environment
                    .tracer()
                    .warning(
                            "hang",
                            "%s is unresponsive: a script has held the thread %s for %d s. Other processes go on."
                                    .formatted(child.name(), thread, DELAY.toSeconds()));
        });
        child.onExit(how -> {
            report.cancel();
            waiting.close();
        });
    }
}

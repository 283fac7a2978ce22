package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.gpu.HitTestTarget;
import dev.cutaway.internal.protocol.input.ElementPlace;
import dev.cutaway.internal.simulation.Work;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** One thing that a person does, spread over some simulated time. It holds the step open until it has ended. */
final class Gesture {
    private final Environment environment;
    private final BrowserWindow window;
    private final Consumer<ElementPlace> onProblem;
    private final Work work;

    Gesture(Environment environment, BrowserWindow window, Consumer<ElementPlace> onProblem) {
        this.environment = environment;
        this.window = window;
        this.onProblem = onProblem;
        this.work = environment.context().beginWork();
    }

    void after(Duration pause, Runnable next) {
        environment.sequence().postDelayed(pause, next);
    }

    /** Goes on with the reply, or ends the gesture if the process that owes it dies. */
    <V> void then(CompletableFuture<V> reply, Consumer<V> next) {
        environment.sequence().whenDone(reply, next, gone -> end());
    }

    void withHitTestData(Consumer<List<HitTestTarget>> next) {
        then(window.hitTestData(), next);
    }

    /** Runs {@code count} parts with a pause before each, and ends. A part gets its number, from 1. */
    void repeat(int count, Duration pause, BiConsumer<Integer, List<HitTestTarget>> part) {
        repeatFrom(1, count, pause, part);
    }

    private void repeatFrom(int number, int count, Duration pause, BiConsumer<Integer, List<HitTestTarget>> part) {
        if (number > count) {
            end();
            return;
        }
        after(
                pause,
                () -> withHitTestData(targets -> {
                    part.accept(number, targets);
                    repeatFrom(number + 1, count, pause, part);
                }));
    }

    /** The gesture goes on, as a person's hand would. */
    void meet(Point point, String obstacle) {
        onProblem.accept(new ElementPlace.At(point, Optional.of(obstacle)));
    }

    void fail(ElementPlace problem) {
        onProblem.accept(problem);
        end();
    }

    void end() {
        work.close();
    }
}

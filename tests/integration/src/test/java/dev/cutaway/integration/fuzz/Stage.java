package dev.cutaway.integration.fuzz;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.play.Playthrough;
import dev.cutaway.internal.simulator.play.RunAccess;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** A browser in this JVM, on a scripted web. It has leave to reach no server, and no folder of the user's. */
final class Stage implements AutoCloseable {
    static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true).withSeed(1);

    private final Run run;
    private final Playthrough playthrough;

    Stage(Scenario web, RunOptions options) {
        run = Simulator.start(web, options);
        playthrough = RunAccess.to(Run.class).use(run, Function.identity());
    }

    Run run() {
        return run;
    }

    Playthrough playthrough() {
        return playthrough;
    }

    /** The ends of interfaces that a child holds, or none if it has ended. */
    List<Innards.End> endsOf(String process) {
        return Innards.node(playthrough.simulation(), process)
                .map(Innards::ends)
                .orElse(List.of());
    }

    /** Runs a task in a child, and what follows from it, and says whether it ran. What the task itself throws is thrown here. */
    boolean runOn(Sequence sequence, Runnable task) {
        CompletableFuture<Void> outcome = CompletableFuture.runAsync(
                task, posted -> playthrough.simulation().run(() -> sequence.post(posted)));
        // A run ends a process that does too much while no time passes.
        playthrough.simulation().runFor(Duration.ofMillis(1));
        outcome.getNow(null);
        return outcome.isDone();
    }

    @Override
    public void close() {
        run.close();
    }
}

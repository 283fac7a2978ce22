package dev.cutaway.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.internal.trace.TraceEvent;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What holds however the processes are run. */
@Timeout(120)
abstract class SimulationStories {
    Simulation simulation;
    final List<String> news = new ArrayList<>();

    abstract boolean realProcesses();

    @BeforeEach
    void startBrowser() {
        simulation = Simulation.builder()
                .realProcesses(realProcesses())
                .program("clerk", ChildProgram.of(ClerkMain.class))
                .scriptLimit(Duration.ofMillis(50))
                .tasksPerInstant(2000)
                .start();
    }

    @AfterEach
    void stopBrowser() {
        simulation.close();
    }

    @Test
    void theClockJumpsToAChildsTimer() {
        ChildProcess<Clerk> child = launch("R1");
        CompletableFuture<Long> time =
                simulation.call(() -> child.remote().get().timeAfter(Duration.ofHours(1)));

        assertThat(simulation.isWorkUnderWay()).isTrue();
        assertThat(simulation.nextTimer()).contains(Duration.ofHours(1));
        simulation.advance(Duration.ofDays(1));

        assertThat(time).isCompletedWithValue(3_600_000L);
        assertThat(simulation.now()).isEqualTo(Duration.ofHours(1));
        assertThat(simulation.isWorkUnderWay()).isFalse();
    }

    @Test
    void aLateChildStartsAtThePresentTime() {
        simulation.runFor(Duration.ofSeconds(5));
        ChildProcess<Clerk> child = launch("R1");

        assertThat(simulation.call(() -> child.remote().get().timeAfter(Duration.ZERO)))
                .isCompletedWithValue(5000L);
    }

    @Test
    void restWaitsForTrafficThatTheBrowserNeverSees() {
        List<ChildProcess<Clerk>> pair = colleagues();
        simulation.drainTrace();

        simulation.run(() -> pair.get(0).remote().get().volley(301));

        List<TraceEvent> events = simulation.drainTrace();
        assertThat(events)
                .hasSize(303)
                .last()
                .extracting(TraceEvent::name, TraceEvent::process)
                .containsExactly("VolleyOver", "R2");
        for (int i = 1; i < events.size(); i++) {
            assertThat(events.get(i).cause()).isEqualTo(events.get(i - 1).id());
            assertThat(events.get(i).process()).isEqualTo(events.get(i - 1).to());
        }
    }

    @Test
    void aMessageIsTracedToWhereItsReceiverWentLater() {
        ChildProcess<Clerk> child = launch("R1");
        simulation.run(() -> {
            Pipe<Clerk> pipe = Pipe.create(ClerkIpc.TYPE);
            pipe.remote().bind(browser()).get().volley(0);
            child.remote().get().serve(pipe.receiver());
        });

        TraceEvent volley = simulation.drainTrace().get(0);
        assertThat(volley.name()).isEqualTo("Clerk.Volley");
        assertThat(volley.to()).isEqualTo("R1");
        assertThat(volley.data())
                .containsEntry("arguments", Map.of("left", "0"))
                .containsKey("size")
                // The two lengths, of the pickle and of the struct, then the version and the number.
                .containsEntry("payload", "0c000000" + "08000000" + "00000000" + "00000000");
    }

    @Test
    void twoChildrenThatBlockOnEachOtherBothGetAnswers() {
        List<ChildProcess<Clerk>> pair = colleagues();

        List<CompletableFuture<String>> names = simulation.call(() -> List.of(
                pair.get(0).remote().get().askColleague(),
                pair.get(1).remote().get().askColleague()));

        assertThat(names.get(0)).isCompletedWithValue("R2");
        assertThat(names.get(1)).isCompletedWithValue("R1");
    }

    @Test
    void theBrowserMayNeverBlock() {
        ChildProcess<Clerk> child = launch("R1");

        assertThatThrownBy(() -> simulation.call(() -> child.remote().callSync(Clerk::name)))
                .hasMessageContaining("B/main must never block");
    }

    @Test
    void aKillReachesEverySurvivorBeforeRest() {
        List<ChildProcess<Clerk>> pair = colleagues();
        simulation.run(() -> pair.get(1)
                .remote()
                .onDisconnect(reason -> news.add(reason.kind().name())));

        simulation.run(pair.get(1)::kill);

        assertThat(news).containsExactly("PROCESS_GONE", "R2 killed");
        assertThat(notes()).containsExactly("ColleagueGone");
    }

    @Test
    void aChildCanBeKilledBeforeItHasStarted() {
        CompletableFuture<Long> pid = simulation.call(() -> {
            ChildProcess<Clerk> child = start("R1");
            CompletableFuture<Long> reply = child.remote().get().pid();
            child.kill();
            return reply;
        });

        assertThat(news).containsExactly("R1 killed");
        assertThat(pid).isDone();
    }

    @Test
    void aShutdownComesAfterEarlierCalls() {
        ChildProcess<Clerk> child = launch("R1");

        simulation.run(() -> {
            child.remote().get().volley(0);
            child.shutdown();
        });

        assertThat(notes()).containsExactly("VolleyOver");
        assertThat(news).containsExactly("R1 exited");
        assertThat(simulation.isWorkUnderWay()).isFalse();
    }

    @Test
    void aChildThatEndsItselfSaysNothingMore() {
        ChildProcess<Clerk> child = launch("R1");

        simulation.run(() -> child.remote().get().leave(false));

        assertThat(notes()).containsExactly("Leaving");
        assertThat(news).containsExactly("R1 crashed");
    }

    @Test
    void aScriptThatFillsTheHeapCrashesItsProcessAndNoOther() {
        List<ChildProcess<Clerk>> pair = colleagues();

        simulation.run(() -> pair.get(0).remote().get().runOutOfMemory());

        assertThat(notes()).doesNotContain("AfterExit");
        assertThat(news).containsExactly(pair.get(0).name() + " crashed");
        assertThat(pair.get(0).ending()).isEqualTo(Ending.OUT_OF_MEMORY);
    }

    @Test
    void theBrowserHearsOfABadMessageBetweenTwoChildren() {
        List<ChildProcess<Clerk>> pair = colleagues();
        pair.get(0).onBadMessage(news::add);

        simulation.run(() -> pair.get(0).remote().get().haveColleagueRefuse());

        assertThat(news).containsExactly("nobody may ask that");
    }

    @Test
    void anExceptionInAChildReachesTheDriver() {
        ChildProcess<Clerk> child = launch("R1");

        assertThatThrownBy(() -> simulation.run(() -> child.remote().get().fail()))
                .isInstanceOf(SimulationFault.class)
                .hasMessageContaining("R1/main")
                .hasMessageContaining("the desk has collapsed")
                .hasStackTraceContaining("ClerkMain.java");
    }

    @Test
    void aSequenceThatIsGivenUpOnFallsSilentWhileItsSiblingGoesOn() {
        ChildProcess<Clerk> child = launch("R1");
        child.onStuck(thread -> news.add(thread.name()));

        simulation.run(() -> child.remote().get().spin());
        CompletableFuture<Long> unanswered =
                simulation.call(() -> child.remote().get().pid());
        simulation.runFor(Duration.ofSeconds(15));

        assertThat(news).containsExactly("R1/main");
        assertThat(notes()).containsExactly("BeforeScript", "SiblingRan");
        assertThat(simulation.takeGivenUp()).contains("R1/main");
        assertThat(unanswered).isNotDone();
        simulation.run(child::shutdown);
        assertThat(unanswered).isCompletedExceptionally();
    }

    @Test
    void aScriptCanTakeSimulatedTime() {
        ChildProcess<Clerk> child = launch("R1");
        simulation.run(() -> child.remote().get().waitInScript(Duration.ofSeconds(2)));
        CompletableFuture<Long> next =
                simulation.call(() -> child.remote().get().timeAfter(Duration.ZERO));

        assertThat(simulation.isWorkUnderWay()).isTrue();
        simulation.runFor(Duration.ofSeconds(3));

        assertThat(notes()).containsExactly("ScriptDone");
        assertThat(next).isCompletedWithValue(2000L);
    }

    @Test
    void anEndlessChainOfTasksDoesNotFreezeTheClock() {
        ChildProcess<Clerk> child = launch("R1");

        simulation.run(() -> child.remote().get().postForEver());
        simulation.runFor(Duration.ofSeconds(20));

        assertThat(simulation.isWorkUnderWay()).isTrue();
        simulation.run(child::kill);
        assertThat(simulation.isWorkUnderWay()).isFalse();
    }

    @Test
    void outsideWorkKeepsTheClockFromJumping() {
        ChildProcess<Clerk> child = launch("R1");

        simulation.run(() -> child.remote().get().workOutside());
        while (simulation.isWorkUnderWay()) {
            simulation.advance(Duration.ofDays(1));
        }

        assertThat(notes()).containsExactly("BackFromOutside");
        assertThat(simulation.now()).isLessThan(Duration.ofHours(1));
    }

    @Test
    void bulkDataAndSharedMemoryCrossProcesses() {
        ChildProcess<Clerk> child = launch("R1");
        SharedMemory memory = SharedMemory.allocate(browser(), 12);
        memory.buffer().putInt(40).putInt(2);

        CompletableFuture<byte[]> bytes = simulation.call(() ->
                child.remote().get().stream(5_000_001).thenCompose(pipe -> pipe.readAll(browser(), Integer.MAX_VALUE)));
        CompletableFuture<Integer> size =
                simulation.call(() -> child.remote().get().sum(memory));

        assertThat(Arrays.equals(bytes.getNow(null), ClerkMain.pattern(5_000_001)))
                .isTrue();
        assertThat(size).isCompletedWithValue(12);
        assertThat(memory.buffer().getInt(8)).isEqualTo(42);
    }

    @Test
    void restComesAndEveryFutureEndsWhileChildrenComeAndGo() {
        Random random = new Random(Long.getLong("soak.seed", 1));
        List<ChildProcess<Clerk>> children = new ArrayList<>(colleagues());
        List<CompletableFuture<?>> replies = new ArrayList<>();
        for (int round = 0; round < Integer.getInteger("soak.faults", 30); round++) {
            ChildProcess<Clerk> victim = children.get(random.nextInt(children.size()));
            Runnable end = random.nextInt(4) == 0 ? victim::shutdown : victim::crash;
            simulation.interruptAfter(1 + random.nextInt(12), running -> end.run());
            simulation.run(() -> {
                ChildProcess<Clerk> newcomer = start("R" + (replies.size() + 3));
                for (ChildProcess<Clerk> child : children) {
                    introduce(newcomer, child);
                    child.remote().get().volley(random.nextInt(20));
                }
                replies.add(newcomer.remote().get().timeAfter(Duration.ofMillis(random.nextInt(3))));
                children.add(newcomer);
            });
            simulation.runFor(Duration.ofMillis(2));
            children.remove(victim);
            simulation.run(victim::kill);
        }

        assertThat(replies).allMatch(CompletableFuture::isDone);
        assertThat(news).hasSameSizeAs(replies);
    }

    Sequence browser() {
        return simulation.browser().mainSequence();
    }

    /** Most stories need the sockets and the counting, but not the cost of a JVM. */
    ChildProcess<Clerk> start(String name) {
        return start(name, Placement.BROWSER_JVM);
    }

    ChildProcess<Clerk> start(String name, Placement placement) {
        ChildProcess<Clerk> child = simulation.launcher().launch(name, "clerk", ClerkIpc.TYPE, placement);
        child.onExit(how -> news.add(name + " " + how));
        return child;
    }

    ChildProcess<Clerk> launch(String name) {
        return simulation.call(() -> start(name));
    }

    List<ChildProcess<Clerk>> colleagues() {
        return simulation.call(() -> introduce(start("R1"), start("R2")));
    }

    static List<ChildProcess<Clerk>> introduce(ChildProcess<Clerk> first, ChildProcess<Clerk> second) {
        for (List<ChildProcess<Clerk>> pair : List.of(List.of(first, second), List.of(second, first))) {
            Pipe<Clerk> pipe = Pipe.create(ClerkIpc.TYPE);
            pair.get(0).remote().get().meet(pipe.remote());
            pair.get(1).remote().get().serve(pipe.receiver());
        }
        return List.of(first, second);
    }

    List<String> notes() {
        return simulation.drainTrace().stream()
                .filter(event -> event.kind().equals("note"))
                .map(TraceEvent::name)
                .toList();
    }
}

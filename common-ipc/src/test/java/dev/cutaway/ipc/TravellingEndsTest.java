package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Both ends of a busy pipe wander between processes, under every schedule that a seed gives. */
class TravellingEndsTest {
    private static final int PROCESSES = 5;
    private static final int NUMBERS = 40;

    @IpcInterface
    interface Counter {
        void count(int number);
    }

    @IpcInterface
    interface Inn {
        void lodgeSender(PendingRemote<Counter> sender, int next);

        void lodgeReceiver(PendingReceiver<Counter> receiver);
    }

    @Property(tries = 400, seed = "1")
    void nothingIsLostOrReorderedAndNothingIsLeft(@ForAll long seed) {
        try (World world = new World(seed)) {
            world.transport.runUntilIdle();

            assertThat(world.received)
                    .isEqualTo(IntStream.range(0, NUMBERS).boxed().toList());
            assertThat(world.receiverEnd).isEqualTo(DisconnectReason.Kind.CLOSED);
            world.assertNothingIsLeft();
        }
    }

    @Property(tries = 1000, seed = "2")
    void aKillAtAnyMomentLeavesAPrefixAndNoEndWaiting(@ForAll long seed) {
        try (World world = new World(seed)) {
            world.killSoon(world.random.nextInt(120));
            if (world.random.nextBoolean()) {
                world.killSoon(world.random.nextInt(120));
            }
            world.transport.runUntilIdle();

            assertThat(world.received)
                    .isEqualTo(IntStream.range(0, world.received.size()).boxed().toList());
            if (world.receiverEnd == DisconnectReason.Kind.CLOSED && world.senderFinished) {
                assertThat(world.received).hasSize(NUMBERS);
            }
            world.assertNothingIsLeft();
        }
    }

    /** Schedules of which a wider search found one in thousands: an end's news was lost with a forwarder. */
    @Test
    void rareSchedulesLeaveNoEndWaiting() {
        for (long seed : new long[] {339, 5929, 7628, 12670, 40808, 43103}) {
            aKillAtAnyMomentLeavesAPrefixAndNoEndWaiting(seed);
        }
    }

    @Property(tries = 100, seed = "3")
    void theProcessesInBetweenMayDieAfterwards(@ForAll long seed) {
        try (TestTransport transport = TestTransport.seeded(seed)) {
            List<Sequence> line = IntStream.range(0, 5)
                    .mapToObj(i -> transport.newProcess("P" + i))
                    .toList();
            Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
            Remote<Diary> remote = pipe.remote().bind(line.get(0));
            PendingReceiver<Diary> end = pipe.receiver();
            for (int i = 1; i < line.size(); i++) {
                RecordingDiary next = new RecordingDiary(line.get(i));
                transport
                        .connect(DiaryIpc.TYPE, line.get(i - 1), line.get(i), next)
                        .get()
                        .keep(end);
                remote.get().write("line " + i);
                transport.runUntilIdle();
                end = next.kept.remove();
            }

            line.subList(1, 4).forEach(transport::kill);
            RecordingDiary diary = new RecordingDiary(line.get(4));
            end.bind(line.get(4), diary);
            CompletableFuture<String> reply = remote.get().echo("still there?");
            transport.runUntilIdle();

            assertThat(diary.lines).containsExactly("line 1", "line 2", "line 3", "line 4");
            assertThat(reply).isCompletedWithValue("still there?");
        }
    }

    private static final class World implements AutoCloseable {
        final TestTransport transport;
        final Random random;
        final List<Integer> received = new ArrayList<>();
        final List<Host> hosts = new ArrayList<>();
        final Sequence fate;
        DisconnectReason.Kind receiverEnd;
        boolean senderFinished;

        World(long seed) {
            transport = TestTransport.seeded(seed);
            random = new Random(seed);
            fate = transport.newProcess("fate");
            for (int i = 0; i < PROCESSES; i++) {
                hosts.add(new Host(transport.newProcess("P" + i)));
            }
            for (Host from : hosts) {
                for (Host to : hosts) {
                    from.roads.add(transport.connect(InnIpc.TYPE, from.sequence, to.sequence, to));
                }
            }
            Pipe<Counter> pipe = Pipe.create(CounterIpc.TYPE);
            hosts.get(0).lodgeSender(pipe.remote(), 0);
            hosts.get(0).lodgeReceiver(pipe.receiver());
        }

        void killSoon(int tasks) {
            fate.post(() -> {
                if (tasks > 0) {
                    killSoon(tasks - 1);
                } else {
                    Host victim = hosts.get(random.nextInt(PROCESSES));
                    transport.kill(victim.sequence);
                }
            });
        }

        void assertNothingIsLeft() {
            hosts.forEach(host -> host.roads.forEach(Remote::close));
            transport.runUntilIdle();
            assertThat(hosts)
                    .allSatisfy(host ->
                            assertThat(transport.openEnds(host.sequence)).isZero());
            assertThat(transport.badMessages()).isEmpty();
        }

        @Override
        public void close() {
            transport.close();
        }

        private final class Host implements Inn {
            final Sequence sequence;
            final List<Remote<Inn>> roads = new ArrayList<>();

            Host(Sequence sequence) {
                this.sequence = sequence;
            }

            @Override
            public void lodgeSender(PendingRemote<Counter> sender, int next) {
                if (random.nextInt(3) == 0) {
                    anyRoad().lodgeSender(sender, next);
                } else {
                    count(sender.bind(sequence), next);
                }
            }

            @Override
            public void lodgeReceiver(PendingReceiver<Counter> pending) {
                if (random.nextInt(3) == 0) {
                    anyRoad().lodgeReceiver(pending);
                    return;
                }
                AtomicReference<Receiver<Counter>> self = new AtomicReference<>();
                self.set(pending.bind(sequence, number -> {
                    received.add(number);
                    if (random.nextInt(6) == 0) {
                        anyRoad().lodgeReceiver(self.get().unbind());
                    }
                }));
                self.get().onDisconnect(reason -> receiverEnd = reason.kind());
            }

            private void count(Remote<Counter> sender, int next) {
                if (next == NUMBERS) {
                    senderFinished = sender.isConnected();
                    sender.close();
                } else if (random.nextInt(6) == 0) {
                    anyRoad().lodgeSender(sender.unbind(), next);
                } else {
                    sender.get().count(next);
                    sequence.post(() -> count(sender, next + 1));
                }
            }

            private Inn anyRoad() {
                return roads.get(random.nextInt(PROCESSES)).get();
            }
        }
    }
}

package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.ipc.internal.bindings.Handles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HostilePeerTest extends TwoProcesses {
    @Test
    void aCallOfAnotherInterfaceClosesThePipeAndNamesItsSender() {
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        remote.get().open("victim", pipe.receiver());
        Remote<InterfaceBroker> wrong = Handles.take(pipe.remote())
                .<PendingRemote<InterfaceBroker>>as(PendingRemote.class, InterfaceBrokerIpc.TYPE)
                .bind(client);

        CompletableFuture<Integer> reply = wrong.queryVersion();
        transport.runUntilIdle();

        String problem = "a receiver of Diary got a message that is no call of that interface";
        assertThat(transport.badMessages()).containsExactly(new BadMessage("client", problem));
        assertThat(diary.lines).containsExactly("victim ended, bad message: " + problem);
        assertThat(failureOf(reply)).hasMessageContaining(problem);
    }

    @Test
    void badTextNeverReachesTheImplementationNorDoesWhatFollows() {
        transport.network().tamper(frame -> {
            frame[frame.length - 1] = (byte) 0xFF;
            return frame;
        });
        remote.get().write("four");
        transport.network().tamper(UnaryOperator.identity());
        remote.get().write("sound");

        transport.runUntilIdle();

        assertThat(diary.lines).isEmpty();
        assertThat(transport.badMessages()).singleElement().asString().contains("client", "Diary.Write", "UTF-8");
        assertThat(remote.isConnected()).isFalse();
    }

    @Test
    void theBrokerIsNotBlamedForWhatItPassesOn() {
        Sequence liar = transport.newProcess("liar");
        RecordingDiary brokersDiary = new RecordingDiary(client);
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        pipe.remote().bind(liar).get().write("a lie");
        transport.connect(DiaryIpc.TYPE, liar, client, brokersDiary).get().keep(pipe.receiver());
        transport.runUntilIdle();
        remote.get().open("judge", brokersDiary.kept.remove());
        transport.runUntilIdle();

        diary.opened.get("judge").reportBadMessage("not true");
        transport.runUntilIdle();

        assertThat(transport.badMessages()).containsExactly(new BadMessage("liar", "not true"));
    }

    /** A fault in any task, such as an exception of the decoder, fails {@code runUntilIdle}. */
    @Property(tries = 1000, seed = "4")
    void noMutatedFrameCausesAFaultAndEveryFutureEndsWithItsSender(@ForAll long seed) {
        try (TestTransport world = TestTransport.seeded(seed)) {
            Sequence attacker = world.newProcess("attacker");
            Sequence victim = world.newProcess("victim");
            RecordingDiary victimsDiary = new RecordingDiary(victim);
            Remote<Diary> target = world.connect(DiaryIpc.TYPE, attacker, victim, victimsDiary);
            Remote<Diary> back = world.connect(DiaryIpc.TYPE, victim, attacker, new RecordingDiary(attacker));
            Random random = new Random(seed);
            AtomicInteger untilMutation = new AtomicInteger(random.nextInt(20));
            world.network().tamper(frame -> untilMutation.getAndDecrement() == 0 ? mutate(frame, random) : frame);

            for (Pipe<Diary> pipe : List.of(Pipe.create(DiaryIpc.TYPE), Pipe.managed(DiaryIpc.TYPE))) {
                target.get().open("opened", pipe.receiver());
                try (Remote<Diary> opened = pipe.remote().bind(attacker)) {
                    opened.get().write("text");
                }
            }
            target.get().share(SharedMemory.allocate(attacker, 8));
            target.get().pour(DataPipe.of(attacker, new byte[100]));
            List<CompletableFuture<?>> futures =
                    new ArrayList<>(List.of(back.get().echo("hello"), back.get().make("made"), back.queryVersion()));
            world.runUntilIdle();
            victimsDiary.pipes.forEach(pipe -> victim.whenDone(pipe.readAll(victim, 100), bytes -> {}));
            world.runUntilIdle();
            world.kill(attacker);
            world.runUntilIdle();

            assertThat(futures).allMatch(CompletableFuture::isDone);
        }
    }

    private static byte[] mutate(byte[] frame, Random random) {
        int at = random.nextInt(frame.length);
        int[] lies = {-1, 0, 1, 2, -3, Integer.MAX_VALUE, Integer.MIN_VALUE};
        switch (random.nextInt(4)) {
            case 0 -> frame[at] = (byte) (frame[at] ^ 1 << random.nextInt(8));
            case 1 ->
                ByteBuffer.wrap(frame)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(at & ~3, lies[random.nextInt(lies.length)]);
            case 2 -> {
                return Arrays.copyOf(frame, at);
            }
            default -> {
                return Arrays.copyOf(frame, frame.length + 1 + random.nextInt(8));
            }
        }
        return frame;
    }
}

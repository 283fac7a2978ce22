package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.ipc.internal.socket.Credentials;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The library over real sockets. Most members live in this JVM, which the sockets cannot tell. */
@Timeout(120)
class IpcProcessTest {
    private final Deque<IpcProcess> processes = new ArrayDeque<>();
    private IpcProcess broker;
    private Sequence main;

    private record Member(IpcProcess process, Sequence sequence, RecordingDiary diary, Remote<Diary> remote) {}

    @BeforeEach
    void startBroker() throws IOException {
        broker = IpcProcess.startBroker();
        processes.push(broker);
        main = broker.newSequence("main");
    }

    @AfterEach
    void closeAll() {
        processes.forEach(IpcProcess::close);
    }

    @Test
    void twoMembersGoOnTalkingWhenTheBrokerHasGone() throws Exception {
        Member ada = join("ada");
        Member bob = join("bob");
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        Remote<Diary> direct = pipe.remote().bind(ada.sequence());
        direct.get().write("early");
        bob.remote().get().open("direct", fetch(ada, pipe.receiver()));
        // The second round trip follows the last word about the move.
        direct.queryVersion().get();
        direct.queryVersion().get();

        broker.close();
        ada.process().awaitEnd();
        bob.process().awaitEnd();

        assertThat(direct.get().echo("alone").get()).isEqualTo("direct: alone");
        assertThat(bob.diary().lines).containsExactly("direct: early");
    }

    @Test
    void syncCallsInBothDirectionsDoNotDeadlock() throws Exception {
        Member ada = join("ada");
        RecordingDiary own = new RecordingDiary(main);
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        Remote<Diary> back = pipe.remote().bind(ada.sequence());
        fetch(ada, pipe.receiver()).bind(main, own);
        ada.diary().onAsk =
                question -> CompletableFuture.completedFuture(back.callSync(diary -> diary.ask("and you?")));

        CompletableFuture<String> answer =
                CompletableFuture.supplyAsync(() -> ada.remote().callSync(diary -> diary.ask("well?")), main::post);

        assertThat(answer.get()).isEqualTo("yes, and you?");
    }

    @Test
    void readOnlyMemoryIsMappedSoAndLeavesNoFile() throws Exception {
        Invitation<Diary> invitation = broker.invite("ada", DiaryIpc.TYPE);
        Path folder = Credentials.decode(invitation.code()).folder();
        Member ada = join(invitation);
        try (SharedMemory memory = SharedMemory.allocate(main, 4)) {
            ada.remote().get().share(memory.readOnly());
            ada.remote().queryVersion().get();
            memory.buffer().putInt(7);
        }

        try (SharedMemory theirs = ada.diary().memories.remove()) {
            assertThat(theirs.buffer().getInt()).isEqualTo(7);
            assertThat(theirs.isWritable()).isFalse();
        }

        assertThat(folder).isDirectoryNotContaining("glob:**/memory*");
        broker.close();
        assertThat(folder).doesNotExist();
    }

    @Test
    void anInvitationWorksOnce() throws Exception {
        Invitation<Diary> invitation = broker.invite("ada", DiaryIpc.TYPE);
        Member ada = join(invitation);
        assertThatThrownBy(() -> IpcProcess.join(invitation.code())).hasMessageContaining("used before");
        assertThat(ada.remote().get().echo("undisturbed").get()).isEqualTo("undisturbed");

        Invitation<Diary> revoked = broker.invite("eve", DiaryIpc.TYPE);
        CompletableFuture<String> reply = revoked.remote().bind(main).get().echo("hello");
        revoked.revoke();
        assertThatThrownBy(reply::get).hasCauseInstanceOf(DisconnectedException.class);
        assertThatThrownBy(() -> IpcProcess.join(revoked.code())).hasMessageContaining("refuses the invitation");
    }

    @Test
    void aPeerThatStopsReadingIsCutOffAtTheLimit() throws Exception {
        Member ada = join("ada");
        Semaphore stuck = new Semaphore(0);
        ada.process().ioSequence().post(stuck::acquireUninterruptibly);
        CompletableFuture<String> reply = ada.remote().get().later();

        byte[] megabyte = new byte[1024 * 1024];
        for (int i = 0; i < 140; i++) {
            ada.remote().get().store(megabyte);
        }

        assertThatThrownBy(reply::get).hasCauseInstanceOf(DisconnectedException.class);
        stuck.release();
    }

    @Test
    void aJvmThatIsKilledUnderLoadEndsEveryFuture() throws Exception {
        Random random = new Random(1);
        for (int round = 0; round < 3; round++) {
            Invitation<Diary> invitation = broker.invite("victim" + round, DiaryIpc.TYPE);
            Process victim = invitation.startJava(Victim.class);
            Remote<Diary> remote = invitation.remote().bind(main);
            List<CompletableFuture<String>> replies = new ArrayList<>();
            int fatal = round == 0 ? -1 : random.nextInt(2000);
            for (int i = 0; i < 4000; i++) {
                Pipe<Diary> pipe = i % 2 == 0 ? Pipe.create(DiaryIpc.TYPE) : Pipe.managed(DiaryIpc.TYPE);
                remote.get().open("d", pipe.receiver());
                replies.add(pipe.remote().bind(main).get().echo("hello"));
            }
            if (fatal >= 0) {
                replies.get(fatal).get();
            }

            victim.destroyForcibly().waitFor();

            for (CompletableFuture<String> reply : replies) {
                assertThat(reply.exceptionally(failure -> failure.getClass().getSimpleName())
                                .get())
                        .isIn("d: hello", "DisconnectedException");
            }
            assertThatThrownBy(remote.get().later()::get).hasCauseInstanceOf(DisconnectedException.class);
            assertThat(main.node.portCount()).isZero();
        }
    }

    private Member join(String name) throws IOException {
        return join(broker.invite(name, DiaryIpc.TYPE));
    }

    private Member join(Invitation<Diary> invitation) throws IOException {
        IpcProcess process = IpcProcess.join(invitation.code());
        processes.push(process);
        Sequence sequence = process.newSequence("main");
        RecordingDiary diary = new RecordingDiary(sequence);
        process.invitedReceiver(DiaryIpc.TYPE).bind(sequence, diary);
        return new Member(process, sequence, diary, invitation.remote().bind(main));
    }

    /** Carries an end from a member to the broker. */
    private static PendingReceiver<Diary> fetch(Member from, PendingReceiver<Diary> end) throws Exception {
        from.diary().keep(end);
        return from.remote().get().giveBack().get();
    }

    static final class Victim {
        public static void main(String[] arguments) throws Exception {
            try (IpcProcess self = IpcProcess.join()) {
                self.invitedReceiver(DiaryIpc.TYPE).bind(self.ioSequence(), new RecordingDiary(self.ioSequence()));
                self.awaitEnd();
            }
        }
    }
}

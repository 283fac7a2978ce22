package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class CallsAndRepliesTest extends TwoProcesses {
    @Test
    void callsWaitInOrderUntilTheReceiverIsBound() {
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        Remote<Diary> early = pipe.remote().bind(client);
        early.get().write("before it was sent");
        remote.get().keep(pipe.receiver());
        early.get().write("on its way");
        transport.runUntilIdle();
        early.get().write("after it arrived");
        transport.runUntilIdle();
        assertThat(diary.lines).isEmpty();

        diary.kept.remove().bind(server, diary);
        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("before it was sent", "on its way", "after it arrived");
    }

    @Test
    void repliesFindTheirCallsInAnyOrder() {
        CompletableFuture<String> first = remote.get().later();
        CompletableFuture<String> second = remote.get().later();
        transport.runUntilIdle();

        diary.owed.getLast().complete("second");
        transport.runUntilIdle();

        assertThat(first).isNotDone();
        assertThat(second).isCompletedWithValue("second");
    }

    @Test
    void aReplysCallbackRunsBeforeTheDisconnectThatFollowsIt() {
        client.whenDone(remote.get().later(), heard::add);
        remote.onDisconnect(reason -> heard.add(reason.toString()));
        transport.runUntilIdle();

        diary.owed.remove().complete("the answer");
        receiver.close("that is all");
        transport.runUntilIdle();

        assertThat(heard).containsExactly("the answer", "closed: that is all");
    }

    @Test
    void noReplyRunsAfterItsRemoteIsClosed() {
        CompletableFuture<String> reply = remote.get().later();
        remote.onDisconnect(reason -> heard.add("disconnected"));
        transport.runUntilIdle();
        diary.owed.remove().complete("too late");

        remote.close();
        transport.runUntilIdle();

        assertThat(failureOf(reply))
                .isInstanceOf(DisconnectedException.class)
                .hasMessage("Diary.Later got no reply (closed)");
        assertThat(heard).isEmpty();
    }

    @Test
    void aDeadPeerFailsEarlierAndLaterCalls() {
        CompletableFuture<String> before = remote.get().later();
        transport.runUntilIdle();

        transport.kill(server);
        transport.runUntilIdle();

        assertThat(failureOf(before)).hasMessageContaining("process server has ended");
        assertThat(failureOf(remote.get().echo("anybody?"))).isInstanceOf(DisconnectedException.class);
        assertThat(remote.isConnected()).isFalse();
    }

    @Test
    void theDisconnectHandlerRunsOnceAfterAllEarlierCalls() {
        receiver.onDisconnect(reason -> diary.write(reason.toString()));
        remote.get().write("one");
        remote.get().write("two");

        remote.close("goodbye");
        transport.kill(client);
        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("one", "two", "closed: goodbye");
    }

    @Test
    void aHandlerThatIsAddedLateStillRuns() {
        receiver.close();
        transport.runUntilIdle();

        remote.onDisconnect(reason -> heard.add("disconnected"));
        transport.runUntilIdle();

        assertThat(heard).containsExactly("disconnected");
    }

    @Test
    void aFailedFutureFailsTheCallersAndKeepsThePipe() {
        CompletableFuture<String> reply = remote.get().later();
        transport.runUntilIdle();

        diary.owed.remove().completeExceptionally(new IOException("the ink ran out"));
        transport.runUntilIdle();

        assertThat(failureOf(reply)).isExactlyInstanceOf(IpcException.class).hasMessageContaining("the ink ran out");
        assertThat(remote.isConnected()).isTrue();
    }

    @Test
    void exceptionsInCallbacksAndImplementationsAreNeverSwallowed() {
        client.whenDone(remote.get().echo("hello"), text -> {
            throw new IllegalStateException("in a callback");
        });
        assertThatThrownBy(transport::runUntilIdle).hasMessageContaining("in a callback");

        diary.onAsk = question -> CompletableFuture.completedFuture("").thenApply(text -> text.substring(5));
        CompletableFuture<String> reply = remote.get().ask("what?");
        assertThatThrownBy(transport::runUntilIdle).hasCauseInstanceOf(StringIndexOutOfBoundsException.class);
        transport.runUntilIdle();
        assertThat(failureOf(reply)).isInstanceOf(IpcException.class);
    }

    @Test
    void endsInAMessageThatNobodyReadsAreClosed() {
        Remote<Diary> orphan = open(remote, "orphan", Pipe.create(DiaryIpc.TYPE));

        receiver.close();
        transport.runUntilIdle();

        assertThat(orphan.isConnected()).isFalse();
        assertThat(transport.openEnds(client) + transport.openEnds(server)).isZero();
    }

    @Test
    void anEndIsUsedOnceAndOnlyInItsOwnProcess() {
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        pipe.remote().bind(client);

        assertThatThrownBy(() -> pipe.remote().bind(client))
                .hasMessage("this end of Diary was already bound, sent or closed");
        assertThatThrownBy(() -> pipe.receiver().bind(server, diary)).hasMessageContaining("must travel in a message");
    }

    @Test
    void aPausedReceiverHoldsBackCallsAndTheDisconnect() {
        receiver.onDisconnect(reason -> diary.write("disconnected"));
        receiver.pause();
        remote.get().write("held");
        remote.close();
        transport.runUntilIdle();
        assertThat(diary.lines).isEmpty();

        receiver.resume();
        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("held", "disconnected");
    }

    @Test
    void aReceiverThatNeverReadsEndsThePipeAtItsLimit() {
        Pipe<Diary> pipe = Pipe.create(DiaryIpc.TYPE);
        Remote<Diary> flood = pipe.remote()
                .bind(client)
                .onDisconnect(reason -> heard.add(reason.kind().name()));
        remote.get().keep(pipe.receiver());

        int megabytes = 0;
        while (flood.isConnected() && megabytes++ < 100) {
            flood.get().store(new byte[1024 * 1024]);
            transport.runUntilIdle();
        }

        assertThat(heard).containsExactly("OVERFLOW");
        assertThat(megabytes).isEqualTo(65);
    }

    @Test
    void closingASequenceClosesWhatIsBoundToIt() {
        Sequence worker = transport.newSequence(client, "worker");
        Remote<Diary> own = transport.connect(DiaryIpc.TYPE, worker, server, diary);
        CompletableFuture<String> reply = own.get().later();
        worker.postDelayed(Duration.ofSeconds(1), () -> heard.add("timer"));

        worker.close();
        transport.advance(Duration.ofSeconds(2));

        assertThat(failureOf(reply)).isInstanceOf(DisconnectedException.class);
        assertThat(heard).isEmpty();
        assertThat(transport.openEnds(server)).isEqualTo(1);
    }

    @Test
    void timersFireInOrderOfTimeUnlessCancelled() {
        client.postDelayed(
                Duration.ofMillis(500),
                () -> heard.add("late at " + client.clock().elapsed().toMillis()));
        Timer cancelled = client.postDelayed(Duration.ofMillis(100), () -> heard.add("cancelled"));
        client.postDelayed(Duration.ofMillis(99), cancelled::cancel);
        client.postDelayed(Duration.ofMillis(200), () -> heard.add("early"));

        transport.advance(Duration.ofSeconds(1));

        assertThat(heard).containsExactly("early", "late at 500");
    }
}

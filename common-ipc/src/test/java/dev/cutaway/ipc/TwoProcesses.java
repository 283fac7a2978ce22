package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;

/** A client whose remote leads to a server's diary. */
abstract class TwoProcesses {
    final TestTransport transport = TestTransport.create();
    final Sequence client = transport.newProcess("client");
    final Sequence server = transport.newProcess("server");
    final RecordingDiary diary = new RecordingDiary(server);
    final List<String> heard = new ArrayList<>();
    private final Pipe<Diary> first = transport.pipe(DiaryIpc.TYPE, client, server);
    final Remote<Diary> remote = first.remote().bind(client);
    final Receiver<Diary> receiver = first.receiver().bind(server, diary);

    @AfterEach
    void closeTransport() {
        transport.close();
    }

    /** Sends a pipe's receiver on a carrier, and notes when its remote disconnects. */
    Remote<Diary> open(Remote<Diary> carrier, String name, Pipe<Diary> pipe) {
        carrier.get().open(name, pipe.receiver());
        return pipe.remote().bind(client).onDisconnect(reason -> heard.add(name + " ended, " + reason));
    }

    static Throwable failureOf(CompletableFuture<?> future) {
        assertThat(future).isCompletedExceptionally();
        return Futures.unwrap(future.handle((value, failure) -> failure).join());
    }
}

package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class SyncCallsTest extends TwoProcesses {
    private final RecordingDiary clientsDiary = new RecordingDiary(client);
    private final Remote<Diary> back = transport.connect(DiaryIpc.TYPE, server, client, clientsDiary);

    @Test
    void aBlockedSequenceServesSyncCallsAndNothingElse() {
        diary.onAsk = question -> {
            back.get().write("an ordinary call");
            return CompletableFuture.completedFuture(back.callSync(other -> other.ask("and you?")));
        };
        client.post(() -> {
            client.post(() -> clientsDiary.write("a task"));
            clientsDiary.write(remote.callSync(other -> other.ask("well?")));
        });

        transport.runUntilIdle();

        assertThat(clientsDiary.lines).containsExactly("asked and you?", "yes, and you?", "a task", "an ordinary call");
    }

    @Test
    void aSyncCallKeepsItsPlaceAtAReceiverThatIsNotBlocked() {
        client.post(() -> {
            remote.get().write("first");
            remote.callSync(other -> other.ask("second"));
        });

        transport.runUntilIdle();

        assertThat(diary.lines).containsExactly("first", "asked second");
    }

    @Test
    void thePeersDeathFreesTheCallerAndFailsItsNextCallToo() {
        diary.onAsk = question -> new CompletableFuture<>();
        remote.onDisconnect(reason -> heard.add("disconnected"));
        client.post(() -> {
            askInVain(remote);
            askInVain(remote);
        });
        transport.runUntilIdle();
        assertThat(heard).isEmpty();

        transport.kill(server);
        transport.runUntilIdle();

        assertThat(heard).containsExactly("PROCESS_GONE", "PROCESS_GONE", "disconnected");
    }

    @Test
    void aClosedManagerFreesACallerOnWhatItManages() {
        Remote<Diary> frame =
                open(open(remote, "page", Pipe.managed(DiaryIpc.TYPE)), "frame", Pipe.managed(DiaryIpc.TYPE));
        transport.runUntilIdle();
        diary.opened.get("frame").pause();
        client.post(() -> askInVain(frame));
        transport.runUntilIdle();

        diary.opened.get("page").close();
        transport.runUntilIdle();

        assertThat(heard).containsExactly("CLOSED", "frame ended, manager closed", "page ended, closed");
    }

    @Test
    void onlySyncMethodsCanBeBlockedOn() {
        client.post(() -> remote.callSync(other -> other.echo("hello")));

        assertThatThrownBy(transport::runUntilIdle).hasMessageContaining("Diary.Echo is not marked @Sync");
    }

    private void askInVain(Remote<Diary> whom) {
        try {
            whom.callSync(other -> other.ask("anybody?"));
        } catch (DisconnectedException e) {
            heard.add(e.reason().kind().name());
        }
    }
}

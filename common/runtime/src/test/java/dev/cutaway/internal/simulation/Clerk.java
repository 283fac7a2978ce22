package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.SharedMemory;
import dev.cutaway.ipc.Sync;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** What the children of these tests can be asked to do. */
@IpcInterface
public interface Clerk {
    CompletableFuture<Long> pid();

    /** Answers with the simulated time in milliseconds, after a delay. */
    CompletableFuture<Long> timeAfter(Duration delay);

    void serve(PendingReceiver<Clerk> receiver);

    void meet(PendingRemote<Clerk> colleague);

    /** Asks the colleague for its name with a sync call. */
    CompletableFuture<String> askColleague();

    @Sync
    CompletableFuture<String> name();

    /** Has the colleague pass the call back and forth, and records an event at the end. */
    void volley(int left);

    CompletableFuture<DataPipe> stream(int bytes);

    CompletableFuture<Integer> sum(SharedMemory memory);

    void refuse();

    void haveColleagueRefuse();

    void fail();

    void spin();

    void runOutOfMemory();

    void waitInScript(Duration time);

    void postForEver();

    void workOutside();

    void leave(boolean orderly);
}

package dev.cutaway.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ForeignThreadTest {
    private final ForeignThread thread =
            new ForeignThread("guest", new ForeignThread.Limits(Duration.ofMillis(100), Duration.ofMillis(400)));
    private final List<Thread> callers = new ArrayList<>();
    private final Runnable host = thread.expose(Runnable.class, (Runnable) () -> callers.add(Thread.currentThread()));

    @AfterEach
    void close() {
        thread.close();
    }

    @Test
    void theHostIsCalledOnItsOwnThread() {
        assertThat(thread.run(host)).isInstanceOf(ForeignThread.Returned.class);
        assertThat(callers).containsExactly(Thread.currentThread());
    }

    @Test
    void aThreadOfTheGuestsOwnMayNotCallTheHost() {
        ForeignThread.Outcome outcome =
                thread.run(() -> CompletableFuture.runAsync(host, task -> new Thread(task).start())
                        .join());

        assertThat(((ForeignThread.Threw) outcome).thrown()).hasMessageContaining("only from its own callbacks");
        assertThat(callers).isEmpty();
    }

    @Test
    void aLoopThatKeepsCallingItsHostIsHung() {
        assertThat(thread.run(() -> Stream.generate(() -> host).forEach(Runnable::run)))
                .isInstanceOf(ForeignThread.Hung.class);
    }

    @Test
    void aDeadlockIsHung() {
        ForeignThread.Outcome outcome = thread.run(() -> new Semaphore(0).acquireUninterruptibly());

        assertThat(((ForeignThread.Hung) outcome).how()).startsWith("waited");
    }
}

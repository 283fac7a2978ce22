package dev.cutaway.internal.simulation;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.ReceiverSet;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** A child that does as a {@link Clerk} is asked. */
public final class ClerkMain implements ChildMain {
    @Override
    public void start(ChildContext context) {
        new Desk(context).serve(context.primordialReceiver(ClerkIpc.TYPE));
    }

    static byte[] pattern(int length) {
        byte[] bytes = new byte[length];
        new Random(length).nextBytes(bytes);
        return bytes;
    }

    private static final class Desk implements Clerk {
        private final ChildContext context;
        private final Sequence main;
        private final ReceiverSet<Clerk, String> receivers;
        private final AtomicBoolean interrupted = new AtomicBoolean();
        private final ScriptGuard guard;
        private Remote<Clerk> colleague;

        Desk(ChildContext context) {
            this.context = context;
            this.main = context.mainSequence();
            this.receivers = new ReceiverSet<>(main);
            this.guard = context.scriptGuard(main, () -> interrupted.set(true));
        }

        @Override
        public CompletableFuture<Long> pid() {
            return CompletableFuture.completedFuture(context.pid());
        }

        @Override
        public CompletableFuture<Long> timeAfter(Duration delay) {
            CompletableFuture<Long> time = new CompletableFuture<>();
            Work work = context.beginWork();
            main.postDelayed(delay, () -> {
                work.close();
                time.complete(main.clock().elapsed().toMillis());
            });
            return time;
        }

        @Override
        public void serve(PendingReceiver<Clerk> receiver) {
            receivers.add(receiver, this, "anybody");
        }

        @Override
        public void meet(PendingRemote<Clerk> other) {
            colleague = other.bind(main).onDisconnect(reason -> note("ColleagueGone"));
        }

        @Override
        public CompletableFuture<String> askColleague() {
            return CompletableFuture.completedFuture(colleague.callSync(Clerk::name));
        }

        @Override
        public CompletableFuture<String> name() {
            return CompletableFuture.completedFuture(context.name());
        }

        @Override
        public void volley(int left) {
            if (left == 0) {
                note("VolleyOver");
            } else {
                colleague.get().volley(left - 1);
            }
        }

        @Override
        public CompletableFuture<DataPipe> stream(int bytes) {
            return CompletableFuture.completedFuture(DataPipe.of(main, pattern(bytes)));
        }

        @Override
        public CompletableFuture<Integer> sum(SharedMemory memory) {
            try (memory) {
                ByteBuffer bytes = memory.buffer();
                bytes.putInt(8, bytes.getInt(0) + bytes.getInt(4));
                return CompletableFuture.completedFuture(memory.size());
            }
        }

        @Override
        public void refuse() {
            receivers.reportBadMessage("nobody may ask that");
        }

        @Override
        public void haveColleagueRefuse() {
            colleague.get().refuse();
        }

        @Override
        public void fail() {
            throw new IllegalStateException("the desk has collapsed");
        }

        @Override
        public void spin() {
            context.newSequence("compositor").postDelayed(Duration.ofSeconds(1), () -> note("SiblingRan"));
            note("BeforeScript");
            guard.run(() -> {
                while (!interrupted.get()) {
                    Thread.onSpinWait();
                }
                note("AfterHang");
            });
        }

        @Override
        public void runOutOfMemory() {
            guard.run(() -> {
                throw new OutOfMemoryError("the drawers are full");
            });
            note("AfterExit");
        }

        @Override
        public void waitInScript(Duration time) {
            guard.run(() -> guard.spend(time));
            note("ScriptDone");
        }

        @Override
        public void postForEver() {
            main.post(this::postForEver);
        }

        @Override
        public void workOutside() {
            Work work = context.beginOutsideWork();
            new Thread(() -> main.post(() -> {
                        note("BackFromOutside");
                        work.close();
                    }))
                    .start();
        }

        @Override
        public void leave(boolean orderly) {
            note("Leaving");
            if (orderly) {
                context.exit();
            } else {
                context.crash();
            }
            note("AfterExit");
        }

        private void note(String name) {
            context.tracer()
                    .event("note", name, Data.of("lucky", context.random().nextInt(1000)));
        }
    }
}

package dev.cutaway.ipc.internal.tasks;

import io.netty.channel.DefaultEventLoop;
import io.netty.util.concurrent.EventExecutor;
import io.netty.util.concurrent.FastThreadLocalThread;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs tasks on a thread by the real clock: its own thread, or an event loop that must never block. */
public final class LoopRunner implements TaskRunner {
    /** What the runners of one process share. Their clock began at {@code originNanos} of {@link System#nanoTime}. */
    public record Setup(Instant epoch, long originNanos, Consumer<Throwable> onFault) {}

    private final EventExecutor executor;
    private final String name;
    private final Setup setup;
    private final boolean ownsThread;
    private final Set<Urgent> urgent = new LinkedHashSet<>();
    private int blockDepth;
    private volatile boolean stopped;

    private LoopRunner(EventExecutor executor, String name, Setup setup, boolean ownsThread) {
        this.executor = executor;
        this.name = name;
        this.setup = setup;
        this.ownsThread = ownsThread;
    }

    /** Makes a runner with a thread of its own. */
    public static LoopRunner withThread(String name, Setup setup) {
        return new LoopRunner(new DefaultEventLoop(daemonThreads(name)), name, setup, true);
    }

    /** Makes a runner that shares an event loop. */
    public static LoopRunner on(EventExecutor loop, String name, Setup setup) {
        return new LoopRunner(loop, name, setup, false);
    }

    /** Makes threads that do not keep their JVM alive. */
    public static ThreadFactory daemonThreads(String name) {
        return body -> {
            Thread thread = new FastThreadLocalThread(body, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void post(Runnable task) {
        execute(() -> run(task));
    }

    @Override
    public void postUrgent(Runnable task) {
        Urgent entry = new Urgent(task);
        synchronized (this) {
            urgent.add(entry);
            notifyAll();
        }
        execute(entry);
    }

    @Override
    public Runnable postDelayed(long delayNanos, Runnable task) {
        try {
            Future<?> scheduled = executor.schedule(() -> run(task), delayNanos, TimeUnit.NANOSECONDS);
            return () -> scheduled.cancel(false);
        } catch (RejectedExecutionException e) {
            return () -> {};
        }
    }

    @Override
    public long nanos() {
        return System.nanoTime() - setup.originNanos();
    }

    @Override
    public Instant epoch() {
        return setup.epoch();
    }

    @Override
    public boolean isCurrent() {
        return executor.inEventLoop();
    }

    @Override
    public boolean mayBlock() {
        return ownsThread;
    }

    @Override
    public boolean isBlocked() {
        return blockDepth > 0;
    }

    @Override
    public void blockUntil(BooleanSupplier condition) {
        blockDepth++;
        try {
            while (!condition.getAsBoolean()) {
                awaitUrgent().run();
            }
        } finally {
            blockDepth--;
        }
    }

    @Override
    public boolean isSilenced() {
        return stopped && ownsThread && isCurrent();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored")
    public void stop(Runnable afterwards) {
        synchronized (this) {
            stopped = true;
            notifyAll();
        }
        if (!execute(afterwards)) {
            afterwards.run();
        } else if (ownsThread) {
            executor.shutdownGracefully(0, 1, TimeUnit.MINUTES);
        }
    }

    @Override
    public void reportFault(Throwable fault) {
        if (!stopped) {
            setup.onFault().accept(fault);
        }
    }

    private boolean execute(Runnable task) {
        try {
            executor.execute(task);
            return true;
        } catch (RejectedExecutionException e) {
            return false;
        }
    }

    private void run(Runnable task) {
        try {
            if (!stopped) {
                task.run();
            }
        } catch (Throwable fault) {
            reportFault(fault);
        }
    }

    private synchronized Urgent awaitUrgent() {
        try {
            while (urgent.isEmpty() && !stopped) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException(name + " was interrupted in a sync call");
        }
        if (stopped) {
            throw new SequenceStopped(name);
        }
        return urgent.iterator().next();
    }

    /** A task that is in both queues, and runs from whichever reaches it first. */
    private final class Urgent implements Runnable {
        private final Runnable task;

        Urgent(Runnable task) {
            this.task = task;
        }

        @Override
        public void run() {
            synchronized (LoopRunner.this) {
                if (!urgent.remove(this)) {
                    return;
                }
            }
            LoopRunner.this.run(task);
        }
    }
}

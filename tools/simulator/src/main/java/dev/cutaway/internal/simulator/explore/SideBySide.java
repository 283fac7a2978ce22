package dev.cutaway.internal.simulator.explore;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;

/** Does numbered jobs on several threads, a few ahead of the caller, and hands out their results in order. */
public final class SideBySide<T> implements AutoCloseable {
    /** Runs in one JVM share its heap, so more than this would fail where one at a time does not. */
    public static final int CORES = Math.min(4, Runtime.getRuntime().availableProcessors());

    private static final int JOBS_AHEAD_PER_THREAD = 8;

    private final int jobs;
    private final int window;
    private final IntFunction<T> job;
    private final ExecutorService pool;
    private final Deque<CompletableFuture<T>> started = new ArrayDeque<>();
    private int nextJob;

    public SideBySide(int jobs, int threads, IntFunction<T> job) {
        this.jobs = jobs;
        this.window = threads * JOBS_AHEAD_PER_THREAD;
        this.job = job;
        this.pool = Executors.newFixedThreadPool(threads, work -> {
            Thread thread = new Thread(work, "cutaway-side-by-side");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Waits for the next job's result, and throws what the job threw. */
    public T next() {
        while (nextJob < jobs && started.size() < window) {
            int number = nextJob++;
            started.add(CompletableFuture.supplyAsync(() -> job.apply(number), pool));
        }
        try {
            return started.remove().join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException thrown ? thrown : failure;
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}

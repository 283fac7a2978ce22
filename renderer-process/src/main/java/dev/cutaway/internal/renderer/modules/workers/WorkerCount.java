package dev.cutaway.internal.renderer.modules.workers;

import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.util.concurrent.Semaphore;

/** Limits the workers of a document, with those that they start in turn. Each costs a thread and a script engine. */
final class WorkerCount {
    static final int MAX = 64;

    /** Shared by the sequences of a family of workers. Nobody waits for it. */
    private final Semaphore places = new Semaphore(MAX);

    static WorkerCount of(GlobalScope scope) {
        return scope instanceof DedicatedWorkerGlobalScope worker
                ? worker.family()
                : scope.supplements().get(WorkerCount.class, WorkerCount::new);
    }

    boolean tryAdd() {
        return places.tryAcquire();
    }

    void remove() {
        places.release();
    }
}

package dev.cutaway.internal.simulation;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a guest, such as a plugin module or a codec, on a thread of its own: Java code that hangs cannot be interrupted as
 * a script can, only left behind. That thread and the calling sequence take turns, so there is one thread of control.
 */
public final class ForeignThread implements AutoCloseable {
    /**
     * @param computing the CPU time of one call, and of the host's calls that it makes
     * @param blocked for how long it may use none at all
     */
    public record Limits(Duration computing, Duration blocked) {}

    /** How a call into the guest ended. */
    public sealed interface Outcome {}

    public record Returned(@Nullable Object value) implements Outcome, Turn {}

    public record Threw(Throwable thrown) implements Outcome, Turn {}

    /** @param how a clause such as "computed for 3 s" */
    public record Hung(String how) implements Outcome, Turn {}

    private sealed interface Turn {}

    private record Call(Supplier<Outcome> work) implements Turn {}

    private static final long POLL_MILLIS = 50;

    private final BlockingQueue<Turn> toGuest = new LinkedBlockingQueue<>();
    private final BlockingQueue<Turn> toHost = new LinkedBlockingQueue<>();
    private final Thread thread;
    private final Limits limits;
    private @Nullable ForeignCallBudget callBudget;
    private volatile boolean closed;

    public ForeignThread(String name, Limits limits) {
        this.thread = new Thread(this::serve, "cutaway-" + name);
        this.limits = limits;
        thread.setDaemon(true);
        thread.start();
    }

    /** Blocks the sequence, which serves the guest's calls meanwhile. Calls may nest; the outermost has the budget. */
    public Outcome run(Runnable code) {
        ForeignCallBudget outer = callBudget;
        ForeignCallBudget current = outer != null ? outer : new ForeignCallBudget(limits, thread);
        callBudget = current;
        try {
            toGuest.add(new Call(() -> attempt(code)));
            return await(current);
        } finally {
            callBudget = outer;
        }
    }

    /** What the guest is given in place of one of the sequence's objects. */
    public <T> T expose(Class<T> api, Object target) {
        return api.cast(Proxy.newProxyInstance(
                api.getClassLoader(), new Class<?>[] {api}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(target);
                    }
                    Object result = callHost(() -> {
                        try {
                            return new Returned(method.invoke(target, arguments));
                        } catch (InvocationTargetException e) {
                            // An error may be what unwinds the sequence of a killed process.
                            if (e.getCause() instanceof Error error) {
                                throw error;
                            }
                            return new Threw(Objects.requireNonNullElse(e.getCause(), e));
                        } catch (IllegalAccessException e) {
                            return new Threw(e);
                        }
                    });
                    if (result == null || method.getReturnType().getPackage() != api.getPackage()) {
                        return result;
                    }
                    return result == target ? proxy : expose(method.getReturnType(), result);
                }));
    }

    /** From now on, whatever the guest asks of its host unwinds it. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
    }

    /** A thread that cannot be stopped runs until it calls its host or the JVM ends. */
    private void abandon() {
        close();
        Threads.tryToStop(thread);
    }

    private Outcome await(ForeignCallBudget budget) {
        while (true) {
            Turn turn = closed ? new Hung("was left behind") : poll();
            if (turn instanceof Outcome outcome) {
                return outcome;
            }
            if (turn instanceof Call call) {
                budget.didCallHost();
                toGuest.add((Turn) call.work.get());
            }
            Optional<String> overrun = budget.overrun();
            if (overrun.isPresent()) {
                abandon();
                return new Hung(overrun.get());
            }
        }
    }

    private @Nullable Turn poll() {
        try {
            return toHost.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException runIsOver) {
            Thread.currentThread().interrupt();
            abandon();
            return null;
        }
    }

    private @Nullable Object callHost(Supplier<Outcome> work) throws Throwable {
        if (Thread.currentThread() != thread) {
            throw new IllegalStateException("the host may be called only from its own callbacks");
        }
        toHost.add(new Call(work));
        Outcome outcome = serve();
        if (outcome instanceof Returned returned) {
            return returned.value;
        }
        throw outcome instanceof Threw threw ? threw.thrown : new Error("its host has ended");
    }

    /** On the guest's thread: runs what the sequence asks for, until that answers a call or closes. */
    private Outcome serve() {
        boolean interruptedByGuest = false;
        while (!closed) {
            try {
                Turn turn = toGuest.take();
                if (turn instanceof Call call) {
                    toHost.add((Turn) call.work.get());
                } else {
                    if (interruptedByGuest) {
                        thread.interrupt();
                    }
                    return (Outcome) turn;
                }
            } catch (InterruptedException e) {
                interruptedByGuest = true;
            }
        }
        return new Hung("was left behind");
    }

    private static Outcome attempt(Runnable code) {
        try {
            code.run();
            return new Returned(null);
        } catch (Throwable thrown) {
            return new Threw(thrown);
        }
    }
}

package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.EventId;
import dev.cutaway.internal.trace.Tracer;
import java.util.function.Supplier;

/** Puts a script's line into the chain of causes, so that a verdict reached in another process can name it. */
public final class ScriptCalls {
    private ScriptCalls() {}

    /** @param decision the name of the browser's decision that this call may lead to */
    public static <T> T ask(GlobalScope caller, String decision, Supplier<T> call) {
        Tracer tracer = caller.tracer();
        EventId before = tracer.currentCause();
        caller.scriptPosition()
                .ifPresent(line -> tracer.causeWhatFollows(
                        tracer.event("script", "ScriptCall", Data.of("leadsTo", decision, "scriptLine", line))));
        try {
            return call.get();
        } finally {
            tracer.causeWhatFollows(before);
        }
    }

    public static void tell(GlobalScope caller, String decision, Runnable call) {
        ask(caller, decision, () -> {
            call.run();
            return true;
        });
    }
}

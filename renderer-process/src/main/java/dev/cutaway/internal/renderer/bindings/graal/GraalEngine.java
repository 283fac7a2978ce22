package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptEngine;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.members.BindingIndex;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** GraalJS, none of whose classes is loaded until a page has a script. */
public final class GraalEngine implements ScriptEngine {
    private final BindingIndex index;
    private final Guard guard;
    private volatile @Nullable Isolate isolate;
    private @Nullable CompletableFuture<Isolate> warmingUp;

    public GraalEngine(BindingIndex index, Guard guard) {
        this.index = index;
        this.guard = guard;
    }

    @Override
    public Realm createRealm(ScriptHost host) {
        Isolate started = isolate;
        if (started == null) {
            started = warmingUp == null ? new Isolate(index, guard) : warmingUp.join();
            isolate = started;
        }
        return started.createRealm(host);
    }

    @Override
    public void warmUp() {
        warmingUp = CompletableFuture.supplyAsync(() -> new Isolate(index, guard), task -> {
            Thread thread = new Thread(task, "script-engine-start");
            thread.setDaemon(true);
            thread.start();
        });
    }

    @Override
    public void interrupt() {
        Optional.ofNullable(isolate).ifPresent(Isolate::interrupt);
    }

    @Override
    public void close() {
        Optional.ofNullable(isolate).ifPresent(Isolate::close);
    }
}

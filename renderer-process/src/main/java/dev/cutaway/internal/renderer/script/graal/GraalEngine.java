package dev.cutaway.internal.renderer.script.graal;

import dev.cutaway.internal.renderer.script.Realm;
import dev.cutaway.internal.renderer.script.ScriptEngine;
import dev.cutaway.internal.renderer.script.ScriptHost;
import dev.cutaway.internal.renderer.script.binding.BindingIndex;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** GraalJS, none of whose classes is loaded until a page has a script. */
public final class GraalEngine implements ScriptEngine {
    private final BindingIndex index;
    private final Consumer<Runnable> guard;
    private volatile @Nullable Isolate isolate;

    /** The guard runs each outermost script. */
    public GraalEngine(BindingIndex index, Consumer<Runnable> guard) {
        this.index = index;
        this.guard = guard;
    }

    @Override
    public Realm createRealm(ScriptHost host) {
        Isolate started = isolate;
        if (started == null) {
            started = new Isolate(index, guard);
            isolate = started;
        }
        return started.createRealm(host);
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

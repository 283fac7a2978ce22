package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.ScriptEngine;

/** A guard with no limit, whose hang a test can catch. */
public final class BareGuard implements ScriptEngine.Guard {
    static final class Hang extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Override
    public void run(Runnable script) {
        script.run();
    }

    @Override
    public void hang() {
        throw new Hang();
    }
}

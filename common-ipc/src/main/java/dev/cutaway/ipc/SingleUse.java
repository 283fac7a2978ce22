package dev.cutaway.ipc;

import org.jspecify.annotations.Nullable;

/** Holds an end until it is bound, sent or closed. */
final class SingleUse<E extends PipeEnd> {
    private final String what;
    private @Nullable E end;

    SingleUse(String what, E end) {
        this.what = what;
        this.end = end;
    }

    synchronized E take() {
        E taken = end;
        if (taken == null) {
            throw new IllegalStateException("this end of " + what + " was already bound, sent or closed");
        }
        end = null;
        return taken;
    }

    void close(DisconnectReason reason) {
        E taken;
        synchronized (this) {
            taken = end;
            end = null;
        }
        if (taken != null) {
            taken.close(reason);
        }
    }
}

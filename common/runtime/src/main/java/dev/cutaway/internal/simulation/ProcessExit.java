package dev.cutaway.internal.simulation;

import java.util.Locale;

/** How a child ended. */
public enum ProcessExit {
    /** By its own choice, or by {@link ChildProcess#shutdown()}. */
    EXITED,
    /** By a failure, or by a signal from somebody else. */
    CRASHED,
    /** By {@link ChildProcess#kill()}. */
    KILLED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

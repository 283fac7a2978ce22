package dev.cutaway.internal.simulation;

/** Why a process ended. One that the browser has killed itself needs no reason. */
public enum Ending {
    ORDERLY("it chose to exit"),
    FAILED("its program failed"),
    OUT_OF_MEMORY("it ran out of the memory that Cutaway gives a process"),
    UNSTOPPABLE_SCRIPT("Cutaway had to stop one of its scripts, and could not do that any other way"),
    KILLED_FROM_OUTSIDE("it was killed from outside");

    private final String why;

    Ending(String why) {
        this.why = why;
    }

    public String why() {
        return why;
    }
}

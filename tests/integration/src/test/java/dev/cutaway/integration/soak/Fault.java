package dev.cutaway.integration.soak;

/** One signal that reached a living process. */
record Fault(String process, String type, Signal signal, Phase phase) {
    enum Signal {
        KILL,
        STOP
    }

    /** What the process never finished. It is read from what happened afterwards, and not from what was aimed at. */
    enum Phase {
        START_UP,
        BEFORE_UNLOAD,
        COMMIT,
        SAVE,
        OTHER
    }
}

package dev.cutaway.integration.soak;

/** What a batch does to its runs. */
enum Kind {
    /** A seeded order of tasks in one JVM, and no fault. */
    SCHEDULES,
    /** The same, and children crash between any two tasks. */
    CRASHES,
    /** Real children get SIGKILL and SIGSTOP. */
    SIGNALS,
    /** The browser's own JVM gets SIGKILL while it saves a profile. */
    PROFILES
}

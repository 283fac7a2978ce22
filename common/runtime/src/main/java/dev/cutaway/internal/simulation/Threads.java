package dev.cutaway.internal.simulation;

/** The last resort against code that heeds no interrupt. */
final class Threads {
    private Threads() {}

    /** Throws an error in the thread, wherever it is. Returns false from Java 20 on, which cannot. */
    @SuppressWarnings({"deprecation", "removal"})
    static boolean tryToStop(Thread thread) {
        try {
            thread.stop();
            return true;
        } catch (UnsupportedOperationException | NoSuchMethodError cannotStop) {
            return false;
        }
    }
}

package dev.cutaway.simulator;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A way to divide pages among renderer processes. Later versions may add models. */
public enum ProcessModel {
    /** Desktop Chromium: a process is locked to one site. */
    CHROMIUM,
    /** Firefox with Fission: remote types, and a process chosen at the response. */
    FIREFOX,
    /** All instances of a site share one process. */
    PROCESS_PER_SITE,
    /** One process for each group of windows that can reach each other. */
    PROCESS_PER_TAB,
    /** Every page runs inside the browser process. */
    SINGLE_PROCESS,
    /** Only some sites get a locked process, as on Android. */
    PARTIAL_ISOLATION,
    /** A process is locked to one origin. */
    ORIGIN_ISOLATION;

    /** The model that {@link #toString} gives this name. */
    public static Optional<ProcessModel> named(String name) {
        return Arrays.stream(values())
                .filter(model -> model.toString().equals(name))
                .findFirst();
    }

    /** The name on the command line and in reports, such as {@code process-per-site}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

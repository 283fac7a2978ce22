package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.Scenario;
import java.time.Duration;
import java.util.List;

/** One of the two browsers. */
interface Contender {
    /** Starts from nothing, loads the scenario's first page, and returns how long that took. */
    Duration startAndLoad(Scenario scenario);

    /** The most memory that all its processes hold while it does that. */
    double peakMegabytes(Scenario scenario);

    /** Visits the URLs in turn in one tab of a browser that is already running, and returns how long each took. */
    List<Duration> navigate(Scenario web, List<String> urls);

    /** Loads the scenario's first page, runs the script in it again and again, and returns how long each run took. */
    List<Duration> evaluate(Scenario scenario, String script, int times);
}

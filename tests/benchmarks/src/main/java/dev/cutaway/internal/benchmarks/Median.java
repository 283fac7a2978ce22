package dev.cutaway.internal.benchmarks;

import java.util.stream.DoubleStream;

/** The figure that a benchmark reports, since one disturbed round cannot move it. */
public final class Median {
    private Median() {}

    public static double of(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}

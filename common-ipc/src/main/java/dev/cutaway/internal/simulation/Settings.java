package dev.cutaway.internal.simulation;

import java.time.Duration;
import java.time.Instant;

/** What every process of a run is set up with. */
record Settings(long randomSeed, Instant epoch, Duration scriptBudget, int tasksPerInstant) {}

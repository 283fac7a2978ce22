package dev.cutaway.integration.soak;

import java.util.List;

/** What the run of one seed suffered, and what that broke. */
record Outcome(long seed, List<Fault> faults, List<String> problems) {}

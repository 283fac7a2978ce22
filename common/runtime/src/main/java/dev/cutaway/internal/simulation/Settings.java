package dev.cutaway.internal.simulation;

import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;

/** What every process of a run is set up with. */
record Settings(long randomSeed, Instant epoch, Duration scriptLimit, int tasksPerInstant) {
    static Settings parse(Iterator<String> arguments) {
        return new Settings(
                Long.parseLong(arguments.next()),
                Instant.ofEpochMilli(Long.parseLong(arguments.next())),
                Duration.ofMillis(Long.parseLong(arguments.next())),
                Integer.parseInt(arguments.next()));
    }

    List<String> toArguments() {
        return List.of(
                Long.toString(randomSeed),
                Long.toString(epoch.toEpochMilli()),
                Long.toString(scriptLimit.toMillis()),
                Integer.toString(tasksPerInstant));
    }
}

package dev.cutaway.integration;

import static java.util.stream.Collectors.joining;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.simulator.explore.Explorer;
import dev.cutaway.internal.simulator.explore.SideBySide;
import dev.cutaway.simulator.ProcessModel;
import dev.cutaway.simulator.RunOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Plays recorded scenarios from one JVM, and prints only where they differ. The arguments are folders and files, or names
 * within the suite such as {@code popups}, with these flags:
 *
 * <ul>
 *   <li>{@code --model NAME}: {@code firefox} is compared with Firefox, and every other model with Chromium
 *   <li>{@code --real}: in real processes
 *   <li>{@code --seed N}: under that schedule
 *   <li>{@code --explore N}: in place of comparing, checks the invariants under N schedules of each
 *   <li>{@code -v}: also prints warnings, page errors and whole stack traces
 * </ul>
 */
public final class CheckConformance {
    private static final int FRAMES_SHOWN = 4;

    private final List<Path> places = new ArrayList<>();
    private RunOptions options = RunOptions.defaults().withInProcess(true);
    private int schedules;
    private boolean verbose;

    private CheckConformance(Iterator<String> arguments) {
        while (arguments.hasNext()) {
            String argument = arguments.next();
            switch (argument) {
                case "--model" ->
                    options = options.withModel(
                            ProcessModel.named(arguments.next()).orElseThrow());
                case "--real" -> options = options.withInProcess(false);
                case "--seed" -> options = options.withSeed(Long.parseLong(arguments.next()));
                case "--explore" -> schedules = Integer.parseInt(arguments.next());
                case "-v" -> verbose = true;
                default -> places.add(locate(argument));
            }
        }
        if (places.isEmpty()) {
            places.add(ConformanceCase.SUITE);
        }
    }

    public static void main(String[] arguments) {
        System.exit(new CheckConformance(List.of(arguments).iterator()).checkAll() ? 0 : 1);
    }

    private boolean checkAll() {
        String browser = options.model() == ProcessModel.FIREFOX ? "firefox" : "chromium";
        List<ConformanceCase> cases = places.stream()
                .flatMap(place -> ConformanceCase.in(place, browser).stream())
                .toList();
        int good = 0;
        int threads = options.inProcess() && schedules == 0 ? SideBySide.CORES : 1;
        try (var problems = new SideBySide<>(cases.size(), threads, index -> check(cases.get(index)))) {
            for (ConformanceCase each : cases) {
                Optional<String> problem = problems.next();
                problem.ifPresent(text -> System.out.println(each.name() + ": " + text));
                good += problem.isEmpty() ? 1 : 0;
            }
        }
        String verdict =
                schedules > 0 ? "keep the invariants under " + schedules + " schedules" : "agree with " + browser;
        System.out.printf("%d of %d scenarios %s%n", good, cases.size(), verdict);
        return good == cases.size() && good > 0;
    }

    private Optional<String> check(ConformanceCase each) {
        if (schedules > 0) {
            return Explorer.explore(Scenario.read(each.scenario()), options, schedules, run -> true)
                    .violations()
                    .stream()
                    .findFirst()
                    .map(Object::toString);
        }
        try {
            RunReport report = each.play(options);
            return each.differenceIn(report).map(difference -> verbose ? difference + hints(report) : difference);
        } catch (RuntimeException fault) {
            return Optional.of(describe(fault));
        }
    }

    private static String hints(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> Stream.concat(
                        step.warnings().stream().map(warning -> warning.kind() + ": " + warning.text()),
                        step.console().stream()
                                .filter(line -> line.level().equals(Optional.of("error")))
                                .map(ConsoleLine::text)))
                .distinct()
                .map(hint -> "\n    ! " + hint)
                .collect(joining());
    }

    private String describe(Throwable fault) {
        Throwable root = fault;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return fault.getMessage()
                + Stream.of(root.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("dev.cutaway"))
                        .limit(verbose ? Long.MAX_VALUE : FRAMES_SHOWN)
                        .map(frame -> "\n    at " + frame)
                        .collect(joining());
    }

    private static Path locate(String argument) {
        return Stream.of(
                        Path.of(argument),
                        ConformanceCase.SUITE.resolve(argument),
                        ConformanceCase.SUITE.resolve(argument + ".yaml"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no such file, folder or flag: " + argument));
    }
}

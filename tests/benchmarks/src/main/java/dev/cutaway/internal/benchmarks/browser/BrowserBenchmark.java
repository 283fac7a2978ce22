package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.benchmarks.BenchArguments;
import dev.cutaway.internal.benchmarks.Median;
import dev.cutaway.internal.recorder.devtools.ScratchFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets Cutaway and Chromium take turns at the same work, so that a busy moment hurts both alike. */
public final class BrowserBenchmark {
    private static final int DEFAULT_ROUNDS = 5;
    private static final int SITES_ON_A_TOUR = 20;
    private static final List<String> WORK = List.of("start", "memory", "navigation", "script", "explore", "suite");

    private record Size(
            int fewSites,
            int manySites,
            int navigations,
            int usualSchedules,
            int manySchedules,
            int scriptRows,
            int scriptRuns,
            String suite) {
        static final Size FULL = new Size(3, 7, 100, 100, 1000, 20_000, 30, "tests/conformance");
        static final Size TINY = new Size(1, 2, 2, 1, 2, 10, 2, "tests/conformance/crashes");
    }

    private final Path root;
    private final int rounds;
    private final Size size;
    private final InstalledCutaway cutaway;
    private final RealChromium chromium = new RealChromium();

    private BrowserBenchmark(Path root, Path scratch, int rounds, Size size) {
        this.size = size;
        this.root = root;
        this.rounds = rounds;
        String launcher = System.getProperty("cutaway.launcher", "tools/cli/target/cutaway/bin/cutaway");
        this.cutaway = new InstalledCutaway(root.resolve(launcher), scratch);
    }

    /** Takes {@code --json}, {@code --tiny}, {@code --rounds N} and the kinds of work to measure. */
    public static void main(String[] arguments) {
        BenchArguments asked = BenchArguments.parse(
                "browser",
                arguments,
                DEFAULT_ROUNDS,
                Stream.concat(Stream.of("--json"), WORK.stream()).toList());
        try (ScratchFolder scratch = ScratchFolder.create()) {
            Path root = Path.of(System.getProperty("cutaway.root", ""));
            List<Row> rows = new BrowserBenchmark(
                            root, scratch.path(), asked.rounds(), asked.tiny() ? Size.TINY : Size.FULL)
                    .measure(work -> asked.has(work) || WORK.stream().noneMatch(asked::has));
            if (asked.has("--json")) {
                JsonObject json = JsonObject.empty();
                for (Row row : rows) {
                    json = json.with(row.key(), row.toJson());
                }
                System.out.println(JsonObject.empty().with("browser", json).toIndentedString());
            } else {
                System.out.println(Row.HEADING);
                rows.forEach(row -> System.out.println(row.toTableRow()));
            }
        }
    }

    private List<Row> measure(Predicate<String> asked) {
        Scenario few = Pages.framing(size.fewSites());
        Scenario many = Pages.framing(size.manySites());
        boolean figuresCount = !size.equals(Size.TINY);
        if (figuresCount) {
            // This makes Cutaway's start-up cache, and brings both programs' files into memory.
            cutaway.startAndLoad(few);
            chromium.startAndLoad(few);
        }
        Map<Contender, Double> firstPeaks = new HashMap<>();
        ToDoubleFunction<Contender> peakOfFew = each -> figuresCount
                ? each.peakMegabytes(few)
                : firstPeaks.computeIfAbsent(each, browser -> browser.peakMegabytes(few));
        List<Row> rows = new ArrayList<>();
        if (asked.test("start")) {
            rows.add(compare("coldStartMillis", "start, and load a(b,c), ms", each -> millis(each.startAndLoad(few))));
        }
        if (asked.test("memory")) {
            rows.add(compare("peakMegabytes", "peak memory of that, MB", peakOfFew));
            rows.add(compare(
                    "siteMegabytes",
                    "one more site, MB",
                    each -> (each.peakMegabytes(many) - peakOfFew.applyAsDouble(each))
                            / (size.manySites() - size.fewSites())));
        }
        if (asked.test("navigation")) {
            rows.add(compare("navigationMillis", "a warm cross-site navigation, ms", this::navigationMillis));
        }
        if (asked.test("script")) {
            rows.add(compare("scriptMillis", "steady script work, ms", this::scriptMillis));
        }
        Optional.ofNullable(System.getenv("CUTAWAY_BENCH_APP")).map(Path::of).ifPresent(app -> rows.add(play(app)));
        if (asked.test("explore")) {
            rows.add(explore("schedulesPerSecond", size.usualSchedules()));
            rows.add(explore("schedulesPerSecondOfMany", size.manySchedules()));
        }
        if (asked.test("suite")) {
            rows.add(alone(
                    "suiteSeconds",
                    "the conformance suite in one JVM, s",
                    () -> millis(ConformanceSuite.time(root.resolve(size.suite()))) / 1000));
        }
        return rows;
    }

    /** Cutaway plays all of the scenario, and Chromium only starts and loads its first page. */
    private Row play(Path app) {
        return compare(
                "appMillis",
                "the application, as a whole command, ms",
                each -> millis(each.equals(cutaway) ? cutaway.play(app) : each.startAndLoad(Scenario.read(app))));
    }

    /** The first half warms up. */
    private double scriptMillis(Contender browser) {
        return Median.of(browser.evaluate(Pages.working(size.scriptRows()), "work()", size.scriptRuns()).stream()
                .skip(size.scriptRuns() / 2)
                .mapToDouble(BrowserBenchmark::millis));
    }

    private Row compare(String key, String work, ToDoubleFunction<Contender> measure) {
        System.err.println("Measuring " + work + "...");
        double[] ours = new double[rounds];
        double[] theirs = new double[rounds];
        for (int round = 0; round < rounds; round++) {
            ours[round] = measure.applyAsDouble(cutaway);
            theirs[round] = measure.applyAsDouble(chromium);
        }
        return new Row(key, work, Median.of(Arrays.stream(ours)), OptionalDouble.of(Median.of(Arrays.stream(theirs))));
    }

    private Row alone(String key, String work, DoubleSupplier measure) {
        System.err.println("Measuring " + work + "...");
        return new Row(key, work, Median.of(DoubleStream.generate(measure).limit(rounds)), OptionalDouble.empty());
    }

    private Row explore(String key, int schedules) {
        return alone(
                key,
                "explore --runs %d, schedules a second".formatted(schedules),
                () -> 1000 * schedules / millis(cutaway.explore(Pages.twoSites(), schedules)));
    }

    /** The tour is longer than either back/forward cache, so each page needs a new process. Its first half warms up. */
    private double navigationMillis(Contender browser) {
        int sites = Math.min(SITES_ON_A_TOUR, size.navigations());
        List<String> urls = IntStream.range(0, size.navigations())
                .mapToObj(index -> Pages.urlOf(index % sites))
                .toList();
        return Median.of(browser.navigate(Pages.unrelated(sites), urls).stream()
                .skip(size.navigations() / 2)
                .mapToDouble(BrowserBenchmark::millis));
    }

    private static double millis(Duration time) {
        return time.toNanos() / 1e6;
    }
}

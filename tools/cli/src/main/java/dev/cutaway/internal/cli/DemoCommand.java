package dev.cutaway.internal.cli;

import dev.cutaway.formats.RunReport;
import dev.cutaway.internal.inspector.html.HtmlPages;
import dev.cutaway.simulator.Rendering;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Play one of the bundled lessons.")
final class DemoCommand implements Callable<Integer> {
    private static final String DEFAULT_LESSON = "typed-navigation";

    @Parameters(arity = "0..1", paramLabel = "NAME", description = "The lesson; by default, " + DEFAULT_LESSON + ".")
    private @Nullable String name;

    @Option(names = "--list", description = "Name the lessons.")
    private boolean list;

    @Option(
            names = "--site",
            paramLabel = "DIR",
            description = "Write all lessons, or the named one, as a static site.")
    private @Nullable Path site;

    @Mixin
    private final PlayFlags flags = new PlayFlags();

    private final Terminal terminal;

    DemoCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((list || site != null) && flags.concernOneRun()) {
            throw new UsageException(
                    "--list and --site take no --step, -v or output flag; those are for playing one lesson");
        }
        if (list) {
            Bundled.lessonNames()
                    .forEach(lesson -> terminal.print("%-22s %s\n"
                            .formatted(lesson, Bundled.lesson(lesson).title())));
            return ExitCode.OK;
        }
        if (site != null) {
            return writeSite(site, name == null ? Bundled.lessonNames() : List.of(name));
        }
        String lesson = name == null ? DEFAULT_LESSON : name;
        int exitCode =
                flags.play(Bundled.lesson(lesson), flags.options().withRendering(Rendering.EVERY_PAGE), terminal);
        if (flags.printsText()) {
            terminal.print("\n" + howToCopy(lesson) + "\n");
        }
        return exitCode;
    }

    private static String howToCopy(String lesson) {
        return "For a copy to change: `cutaway new mine.yaml --from %s`".formatted(lesson);
    }

    private int writeSite(Path folder, List<String> lessons) {
        RunOptions options = flags.options().withScreenshots(true);
        OutputFile.createFolder(folder);
        HtmlPages.siteFiles(lessons)
                .forEach(file -> OwnOutput.requireOrAbsent(folder.resolve(file), OwnOutput::isPage));
        Map<String, RunReport> reports = new LinkedHashMap<>();
        for (String lesson : lessons) {
            terminal.showProgress("Lesson %d of %d".formatted(reports.size() + 1, lessons.size()));
            RunReport report = Simulator.play(Bundled.lesson(lesson), options);
            reports.put(lesson, report.withExercise(report.exercise().orElse("") + "\n\n" + howToCopy(lesson)));
        }
        HtmlPages.site(reports).forEach((file, page) -> OutputFile.write(folder.resolve(file), page));
        terminal.say("Wrote " + folder.resolve("index.html"));
        return reports.values().stream().mapToInt(ExitCode::of).max().orElse(ExitCode.OK);
    }
}

package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a starter scenario, and beside it the JSON Schema that gives editors completion.")
final class NewCommand implements Callable<Integer> {
    private static final String SCHEMA_FILE = "scenario.schema.json";

    @Parameters(paramLabel = "FILE", description = "The file to write. It must not exist yet.")
    private Path file = Path.of("");

    @Option(names = "--from", paramLabel = "LESSON", description = "Start from a copy of this lesson.")
    private @Nullable String lesson;

    private final Terminal terminal;

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException(file + " exists already; choose another name");
        }
        String text = lesson == null ? Bundled.starterText() : Bundled.lessonText(lesson);
        OutputFile.write(file, "# yaml-language-server: $schema=" + SCHEMA_FILE + "\n" + text);
        Path schema = file.resolveSibling(SCHEMA_FILE);
        if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
            OutputFile.write(schema, Scenario.jsonSchema());
            terminal.say("Wrote " + schema);
        }
        terminal.say("Wrote %s. Play it with `cutaway run %<s`.".formatted(file));
        return ExitCode.OK;
    }
}

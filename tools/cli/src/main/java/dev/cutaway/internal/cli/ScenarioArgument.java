package dev.cutaway.internal.cli;

import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.formats.input.Wording;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** A command's SCENARIO: a file, or a frame tree such as {@code a(b(c),d)}. */
final class ScenarioArgument {
    static final String HELP = "A scenario file, or a frame tree such as 'a(b(c),d)'.";

    private ScenarioArgument() {}

    static Scenario read(String argument) {
        Optional<Path> file = pathOf(argument);
        if (file.filter(Files::exists).isEmpty() && looksLikeFrameTree(argument)) {
            return Scenario.ofFrameTree(argument);
        }
        return Scenario.read(file.orElseThrow(
                () -> new UsageException(Wording.quote(argument) + " is not a file name that this system can open")));
    }

    static Optional<Path> pathOf(String argument) {
        try {
            return Optional.of(Path.of(argument));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Whether an argument that names no file is meant as a frame tree, even if a wrong one. */
    static boolean looksLikeFrameTree(String argument) {
        return !argument.matches("(?is).*\\.(ya?ml|json|har|html?)")
                && (argument.contains("(") || argument.contains("{") || argument.matches("[A-Za-z]"));
    }
}

package dev.cutaway.internal.formats.yaml;

import dev.cutaway.internal.formats.input.BadInput;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Says what an author should change, where the parser says what it did not expect. */
final class YamlErrors {
    private static final String QUOTE = "put the value in quotes, or write `|` and put it on the next line, indented";
    private static final Pattern TAB_INDENT = Pattern.compile("[ -]*\t");
    /** No-break, typographic and ideographic spaces, which come with text copied from a page or a slide. */
    private static final String ODD_SPACE = "[\\p{Zs}&&[^ ]]";

    private static final Pattern NO_BREAK_SYNTAX = Pattern.compile("[ -]*([^\\s]+:)?" + ODD_SPACE);
    private static final Pattern NO_BREAK_INDENT = Pattern.compile("-?" + ODD_SPACE);
    private static final String NO_BREAK =
            "this line has a no-break space where YAML needs a plain one; replace them all, as copying from a web page leaves many";
    private static final Pattern SPECIAL_START = Pattern.compile(": +([\\[{\"'@`%*&!>|])");

    private YamlErrors() {}

    /** YAML takes such indentation for the start of a key or a value, so the text parses, but as something else. */
    static void refuseOddIndentation(ScalarEvent plain) {
        if (!NO_BREAK_INDENT.matcher(plain.getValue()).lookingAt()) {
            return;
        }
        Mark start = plain.getStartMark().orElseThrow();
        if (new String(start.getBuffer(), start.getPointer() - start.getColumn(), start.getColumn()).isBlank()) {
            throw new BadInput(start.getLine() + 1, NO_BREAK);
        }
    }

    static BadInput explain(YamlEngineException error, String text) {
        if (error instanceof ReaderException control) {
            int at = text.indexOf(control.getCodePoint());
            return new BadInput(
                    (int) text.substring(0, at + 1).lines().count(),
                    "YAML does not allow the character U+%04X; in double quotes, write \\u%1$04X"
                            .formatted(control.getCodePoint()));
        }
        if (!(error instanceof MarkedYamlEngineException marked)) {
            return new BadInput(0, "not valid YAML: " + error.getMessage());
        }
        String context = String.valueOf(marked.getContext());
        int problemLine =
                marked.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
        int contextLine =
                marked.getContextMark().map(mark -> mark.getLine() + 1).orElse(problemLine);
        List<String> lines = text.lines().limit(problemLine).toList();
        String source = problemLine > 0 && problemLine == lines.size() ? lines.get(problemLine - 1) : "";
        String problem = marked.getProblem();
        // The parser takes such a line for text, and stumbles only later.
        int noBreakLine = IntStream.rangeClosed(1, lines.size())
                .filter(line -> line >= problemLine - 1
                        && NO_BREAK_SYNTAX.matcher(lines.get(line - 1)).lookingAt())
                .findFirst()
                .orElse(0);

        if (TAB_INDENT.matcher(source).lookingAt()) {
            return new BadInput(problemLine, "this line is indented with a tab; YAML allows only spaces");
        } else if (problem.contains("(TAB)")) {
            return new BadInput(problemLine, "this line has a tab where YAML needs a space");
        } else if (noBreakLine > 0) {
            return new BadInput(noBreakLine, NO_BREAK);
        } else if (source.startsWith("```")) {
            return new BadInput(problemLine, "remove this line, which is left over from Markdown");
        } else if (problem.contains("mapping values are not allowed")) {
            return new BadInput(
                    problemLine, "YAML reads the `: ` here as the end of a key; check the indentation, or " + QUOTE);
        } else if (context.contains("quoted scalar") && !problem.contains("escape")) {
            return new BadInput(contextLine, "the quote that opens here is never closed");
        } else if (context.contains("simple key")) {
            return new BadInput(
                    contextLine, "expected `key: value` here; check the indentation and the space after `:`");
        } else if (context.contains("flow ")) {
            return new BadInput(
                    contextLine,
                    "the { or [ here is not closed properly (%s); if it is text, %s".formatted(problem, QUOTE));
        }
        String hint =
                SPECIAL_START.matcher(source).find() ? "check the indentation, or " + QUOTE : "check the indentation";
        return new BadInput(problemLine, "not valid YAML: %s; %s".formatted(problem, hint));
    }
}

package dev.cutaway.formats;

import dev.cutaway.internal.formats.input.BadInput;
import dev.cutaway.internal.formats.input.Wording;
import java.util.OptionalInt;

/**
 * A scenario or report is wrong, or its file cannot be read. The message is ready to show to the file's author, as in
 * {@code login.yaml:7: unknown verb `clik`; did you mean `click`?}
 */
public final class FormatException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** The file's name, or empty. */
    private final String source;

    /** From 1, or 0 if unknown. */
    private final int line;

    /** The message without the place. */
    private final String problem;

    /** A problem at a line of a file, or in the whole file if the line is 0. */
    public FormatException(String source, int line, String problem) {
        super(Wording.printable(source.isEmpty() ? problem : source + (line > 0 ? ":" + line : "") + ": " + problem));
        this.source = source;
        this.line = line;
        this.problem = Wording.printable(problem);
    }

    FormatException(String problem) {
        this("", 0, problem);
    }

    FormatException(String source, BadInput cause) {
        this(source, cause.line(), cause.problem());
    }

    /** The file's name; empty for a value that was built in code. */
    public String source() {
        return source;
    }

    /** The line, counted from 1. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** What is wrong and how to mend it, without the place. */
    public String problem() {
        return problem;
    }
}

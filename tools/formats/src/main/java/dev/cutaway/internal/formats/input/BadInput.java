package dev.cutaway.internal.formats.input;

/** Something wrong in a file. Whoever knows the file's name catches it and adds that. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final String problem;

    /** The line counts from 1; 0 means the whole file. */
    public BadInput(int line, String problem) {
        super(problem);
        this.line = line;
        this.problem = problem;
    }

    public int line() {
        return line;
    }

    public String problem() {
        return problem;
    }
}

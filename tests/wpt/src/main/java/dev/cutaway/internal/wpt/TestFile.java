package dev.cutaway.internal.wpt;

/** One file of the suite, and the simulated seconds after which its own harness has given up. */
record TestFile(String path, int seconds) {
    private static final String LONG = " long";

    static TestFile parse(String line) {
        return line.endsWith(LONG)
                ? new TestFile(line.substring(0, line.length() - LONG.length()), 61)
                : new TestFile(line, 11);
    }

    boolean isSecure() {
        return path.split("\\?")[0].contains(".https.");
    }

    /** What the score is grouped by: the top folder, or the one below it in {@code html}. */
    String folder() {
        int end = path.indexOf('/', path.startsWith("html/") ? "html/".length() : 0);
        return end < 0 ? path : path.substring(0, end);
    }
}

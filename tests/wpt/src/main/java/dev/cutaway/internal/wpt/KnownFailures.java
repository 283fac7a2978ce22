package dev.cutaway.internal.wpt;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The files that are expected to fail, from lines of the form {@code PATH: cause}. */
record KnownFailures(Set<String> paths) {
    enum Verdict {
        PASS,
        KNOWN_FAILURE,
        NEW_PASS,
        NEW_FAILURE,
        FAULT;

        boolean isSurprise() {
            return this != PASS && this != KNOWN_FAILURE;
        }
    }

    static KnownFailures parse(List<String> lines) {
        Set<String> paths = new LinkedHashSet<>();
        for (String line : lines) {
            if (!line.isBlank() && !line.startsWith("#")) {
                int colon = line.strip().indexOf(": ");
                if (colon < 0) {
                    throw new IllegalArgumentException("a known failure needs a cause, unlike " + line);
                }
                paths.add(line.strip().substring(0, colon));
            }
        }
        return new KnownFailures(paths);
    }

    boolean has(TestFile file) {
        return paths.contains(file.path());
    }

    Verdict judge(Result result) {
        if (result.isFault()) {
            return Verdict.FAULT;
        }
        if (result.passed()) {
            return has(result.file()) ? Verdict.NEW_PASS : Verdict.PASS;
        }
        return has(result.file()) ? Verdict.KNOWN_FAILURE : Verdict.NEW_FAILURE;
    }
}

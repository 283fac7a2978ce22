package dev.cutaway.internal.wpt;

import java.util.List;

/**
 * How a file went.
 *
 * @param problems the failed subtests, or else why there are none to show
 * @param remarks Cutaway's warnings and the pages' console lines
 * @param isFault whether Cutaway itself broke, which is never an expected failure
 */
record Result(TestFile file, List<String> problems, List<String> remarks, boolean isFault) {
    boolean passed() {
        return problems.isEmpty();
    }
}

package dev.cutaway.testkit;

import org.opentest4j.AssertionFailedError;

/** Fails with the expected and the actual value, in a form that an IDE can compare. */
final class Checks {
    private Checks() {}

    static void equal(String subject, Object expected, Object actual) {
        that(expected.equals(actual), subject, expected, actual);
    }

    static void that(boolean holds, String subject, Object expected, Object actual) {
        if (!holds) {
            throw new AssertionFailedError(
                    subject + "\nexpected:" + show(expected) + "\n  actual:" + show(actual), expected, actual);
        }
    }

    private static String show(Object value) {
        return (value.toString().contains("\n") ? "\n" : " ") + value;
    }
}

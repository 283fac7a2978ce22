package dev.cutaway.testkit;

import java.util.Arrays;
import java.util.Optional;

/**
 * What fails a test by itself, since whatever is asserted after it proves little. A test that means to cause one says so with
 * {@link TestBrowser#assertCauses}, {@link AllowMishap}, or a step's <code>expect: {warnings: [KIND]}</code>.
 */
public enum Mishap {
    /** The script of an {@code eval} threw, did not parse, or gave a promise that was rejected. */
    EVAL_THREW("eval-threw"),
    /** A process is stuck in a script. */
    HANG("hang"),
    /** A renderer died that the test did not kill. */
    CRASH("crash"),
    /** A click's element is covered or disabled, or typed text went into no field. */
    MISSED_INPUT("missed-input");

    private final String kind;

    Mishap(String kind) {
        this.kind = kind;
    }

    /** The kind of the report's warning that tells of it. */
    public String kind() {
        return kind;
    }

    static Optional<Mishap> ofKind(String kind) {
        return Arrays.stream(values())
                .filter(mishap -> mishap.kind.equals(kind))
                .findFirst();
    }
}

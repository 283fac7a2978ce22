package dev.cutaway.internal.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.trace.Reason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicTest;

/**
 * The rules of a decision, in their order. A table starts from facts that many rules match, and each row changes them
 * further, so a row shows both that its rule applies and that it wins over those below.
 *
 * @param <T> the outcome
 */
public final class RuleTable<T> {
    public record Decided<T>(T outcome, Reason reason) {}

    private final Supplier<Decided<T>> decide;
    private final List<DynamicTest> rows = new ArrayList<>();

    public RuleTable(Supplier<Decided<T>> decide) {
        this.decide = decide;
    }

    /** The first row, for the facts as they are. */
    public RuleTable<T> first(T outcome, Class<? extends Reason> reason) {
        return then(() -> {}, outcome, reason);
    }

    public RuleTable<T> then(Runnable change, T outcome, Class<? extends Reason> reason) {
        change.run();
        Decided<T> decided = decide.get();
        rows.add(DynamicTest.dynamicTest(
                "%d. %s: %s".formatted(rows.size() + 1, reason.getSimpleName(), outcome), () -> {
                    assertThat(decided.reason()).isInstanceOf(reason);
                    assertThat(decided.outcome()).as(decided.reason().why()).isEqualTo(outcome);
                }));
        return this;
    }

    public List<DynamicTest> rows() {
        return List.copyOf(rows);
    }
}

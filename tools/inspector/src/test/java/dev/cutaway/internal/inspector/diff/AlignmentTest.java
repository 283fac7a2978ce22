package dev.cutaway.internal.inspector.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.inspector.diff.Alignment.Match;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class AlignmentTest {
    @Property(tries = 200, seed = "1")
    void everyItemAppearsOnceInOrderAndPartnersAreEqual(
            @ForAll @Size(max = 12) List<@CharRange(from = 'a', to = 'c') @StringLength(1) String> left,
            @ForAll @Size(max = 12) List<@CharRange(from = 'a', to = 'c') @StringLength(1) String> right) {
        List<Match> matches = Alignment.of(left, right);

        assertThat(matches.stream().map(Match::left).filter(index -> index != Match.NONE))
                .isEqualTo(indexes(left));
        assertThat(matches.stream().map(Match::right).filter(index -> index != Match.NONE))
                .isEqualTo(indexes(right));
        assertThat(pairs(matches)).allMatch(match -> left.get(match.left()).equals(right.get(match.right())));
    }

    @Test
    void pairsAsManyAsCanBe() {
        assertThat(pairs(Alignment.of(List.of("x", "a", "b", "c"), List.of("a", "b", "c", "x"))))
                .hasSize(3);
    }

    private static List<Integer> indexes(List<String> items) {
        return IntStream.range(0, items.size()).boxed().toList();
    }

    private static List<Match> pairs(List<Match> matches) {
        return matches.stream()
                .filter(match -> match.left() != Match.NONE && match.right() != Match.NONE)
                .toList();
    }
}

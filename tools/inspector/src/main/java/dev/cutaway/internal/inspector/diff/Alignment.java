package dev.cutaway.internal.inspector.diff;

import java.util.ArrayList;
import java.util.List;

/** Pairs the equal items of two lists, by their longest common subsequence. */
final class Alignment {
    /** Beyond this the table would be too large, and only the common start is paired. */
    private static final long MOST_CELLS = 16_000_000;

    /** Indexes into the two lists; {@link #NONE} where an item has no partner. */
    record Match(int left, int right) {
        static final int NONE = -1;
    }

    private Alignment() {}

    static List<Match> of(List<String> left, List<String> right) {
        List<Match> matches = new ArrayList<>();
        int start = 0;
        while (start < left.size() && start < right.size() && left.get(start).equals(right.get(start))) {
            matches.add(new Match(start, start));
            start++;
        }
        int l = start;
        int r = start;
        if ((long) (left.size() - start) * (right.size() - start) <= MOST_CELLS) {
            int[][] common = commonLengths(left.subList(start, left.size()), right.subList(start, right.size()));
            while (l < left.size() && r < right.size()) {
                if (left.get(l).equals(right.get(r))) {
                    matches.add(new Match(l++, r++));
                } else if (common[l - start + 1][r - start] >= common[l - start][r - start + 1]) {
                    matches.add(new Match(l++, Match.NONE));
                } else {
                    matches.add(new Match(Match.NONE, r++));
                }
            }
        }
        while (l < left.size()) {
            matches.add(new Match(l++, Match.NONE));
        }
        while (r < right.size()) {
            matches.add(new Match(Match.NONE, r++));
        }
        return matches;
    }

    /** For each pair of suffixes, the length of their longest common subsequence. */
    private static int[][] commonLengths(List<String> left, List<String> right) {
        int[][] common = new int[left.size() + 1][right.size() + 1];
        for (int l = left.size() - 1; l >= 0; l--) {
            for (int r = right.size() - 1; r >= 0; r--) {
                common[l][r] = left.get(l).equals(right.get(r))
                        ? common[l + 1][r + 1] + 1
                        : Math.max(common[l + 1][r], common[l][r + 1]);
            }
        }
        return common;
    }
}

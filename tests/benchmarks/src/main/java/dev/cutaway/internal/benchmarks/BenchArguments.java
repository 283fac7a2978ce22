package dev.cutaway.internal.benchmarks;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A benchmark's command line: {@code --rounds N}, {@code --tiny}, and words of its own. */
public record BenchArguments(int rounds, Set<String> words) {
    private static final String TINY = "--tiny";

    /** Prints the usage and exits on anything else. */
    public static BenchArguments parse(String benchmark, String[] arguments, int defaultRounds, List<String> known) {
        int rounds = List.of(arguments).contains(TINY) ? 1 : defaultRounds;
        Set<String> words = new LinkedHashSet<>();
        for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
            String word = rest.next();
            String count = word.equals("--rounds") && rest.hasNext() ? rest.next() : "";
            if (count.matches("[1-9]\\d{0,3}")) {
                rounds = Integer.parseInt(count);
            } else if (known.contains(word) || word.equals(TINY)) {
                words.add(word);
            } else {
                System.err.println("usage: scripts/bench " + benchmark + " [--rounds N] [--tiny]"
                        + known.stream().map(each -> " [" + each + "]").collect(Collectors.joining()));
                System.exit(2);
            }
        }
        return new BenchArguments(rounds, words);
    }

    /** Whether to do only enough to show that the benchmark works. Its figures then mean nothing. */
    public boolean tiny() {
        return has(TINY);
    }

    public boolean has(String word) {
        return words.contains(word);
    }
}

package dev.cutaway.internal.benchmarks;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A benchmark's command line: {@code --rounds N}, and words of its own. */
public record BenchArguments(int rounds, Set<String> words) {
    /** Prints the usage and exits on anything else. */
    public static BenchArguments parse(String benchmark, String[] arguments, int defaultRounds, List<String> known) {
        int rounds = defaultRounds;
        Set<String> words = new LinkedHashSet<>();
        for (Iterator<String> rest = List.of(arguments).iterator(); rest.hasNext(); ) {
            String word = rest.next();
            String count = word.equals("--rounds") && rest.hasNext() ? rest.next() : "";
            if (count.matches("[1-9]\\d{0,3}")) {
                rounds = Integer.parseInt(count);
            } else if (known.contains(word)) {
                words.add(word);
            } else {
                System.err.println("usage: scripts/bench " + benchmark + " [--rounds N]"
                        + known.stream().map(each -> " [" + each + "]").collect(Collectors.joining()));
                System.exit(2);
            }
        }
        return new BenchArguments(rounds, words);
    }

    public boolean has(String word) {
        return words.contains(word);
    }
}

package dev.cutaway.internal.bindgen;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Keeps {@code omissions.txt} equal to what the IDL has and the classes lack. */
final class Omissions {
    static final String FILE = "omissions.txt";

    private final Set<String> listed = new TreeSet<>();
    private final Set<String> found = new TreeSet<>();

    Omissions(String text) {
        text.lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .forEach(listed::add);
    }

    void add(String omission) {
        found.add(omission);
    }

    /** Whether a member that could be generated is left out on purpose. */
    boolean declines(String member) {
        if (listed.contains(member)) {
            add(member);
        }
        return listed.contains(member);
    }

    /** The edit that the file needs. Only the lines of interfaces that were checked can be wrong. */
    Optional<String> problem(Predicate<String> wasChecked) {
        List<String> edits = new ArrayList<>();
        found.stream().filter(line -> !listed.contains(line)).forEach(line -> edits.add("+" + line));
        listed.stream()
                .filter(line -> !found.contains(line) && wasChecked.test(line.split("[. ]", 2)[0]))
                .forEach(line -> edits.add("-" + line));
        return edits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        ("%s%s must list what the IDL has and no class implements. Implement each line marked + or"
                                        + " add it there in its sorted place, and delete each line marked -:%n%s")
                                .formatted(Contract.FOLDER, FILE, String.join("\n", edits)));
    }
}

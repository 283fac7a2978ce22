package dev.cutaway.internal.web.policy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The outcome of a check. Every violation is reported, but only an enforced one blocks. */
public record CspVerdict(List<CspViolation> violations) {
    /** The first violation that blocks. */
    public Optional<CspViolation> blocker() {
        return violations.stream().filter(CspViolation::isEnforced).findFirst();
    }

    CspVerdict reportsFirst() {
        return new CspVerdict(violations.stream()
                .sorted(Comparator.comparing(CspViolation::isEnforced))
                .toList());
    }

    public boolean allowed() {
        return blocker().isEmpty();
    }
}

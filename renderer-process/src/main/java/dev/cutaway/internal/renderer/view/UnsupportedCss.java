package dev.cutaway.internal.renderer.view;

import dev.cutaway.internal.renderer.dom.Document;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Counts the CSS that a page uses and Cutaway skips, and tells of it in one warning. */
final class UnsupportedCss {
    /** Long enough for the page's other sheets to arrive. */
    private static final Duration GATHERING = Duration.ofMillis(300);

    private static final int MOST_NAMED = 8;

    private final Document document;
    private final List<String> skipped = new ArrayList<>();
    private boolean told;

    UnsupportedCss(Document document) {
        this.document = document;
    }

    void add(List<String> more) {
        if (told || more.isEmpty()) {
            return;
        }
        if (skipped.isEmpty()) {
            document.scope().postDelayed(GATHERING, this::tell);
        }
        skipped.addAll(more);
    }

    private void tell() {
        told = true;
        List<String> kinds = skipped.stream()
                .map(kind -> kind.length() > 40 ? kind.substring(0, 40) + "…" : kind)
                .distinct()
                .toList();
        String named = String.join("; ", kinds.subList(0, Math.min(MOST_NAMED, kinds.size())))
                + (kinds.size() > MOST_NAMED ? "; …" : "");
        document.scope()
                .tracer()
                .warning(
                        "not-simulated",
                        "%s uses CSS that is skipped, in %d place%s: %s"
                                .formatted(document.url(), skipped.size(), skipped.size() == 1 ? "" : "s", named));
    }
}

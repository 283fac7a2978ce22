package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.trace.Reason;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Counts a text in a tab. No process holds the whole page, so each renderer counts its own part. */
final class FindInPage {
    private final Environment environment;
    private final String text;
    private final Map<String, Integer> byProcess = new LinkedHashMap<>();
    private final Set<String> hung = new LinkedHashSet<>();
    private int awaited;

    record Counted(String text, int matches, String shares, List<String> hung) implements Reason {
        @Override
        public String why() {
            String found = "%d %s of \"%s\"".formatted(matches, matches == 1 ? "match" : "matches", text);
            return hung.isEmpty()
                    ? "the page has %s, since each renderer counted its own frames: %s".formatted(found, shares)
                    : "the page has at least %s (%s), since the frames in %s are stuck and cannot be searched"
                            .formatted(found, shares, String.join(" and ", hung));
        }
    }

    private FindInPage(Environment environment, String text) {
        this.environment = environment;
        this.text = text;
    }

    /** The result is a {@code FindInPage} decision in the trace. A hung or crashed frame adds nothing to it. */
    static void count(Environment environment, BrowserWindow window, FrameTree tab, String text) {
        FindInPage search = new FindInPage(environment, text);
        search.awaited = 1;
        for (RenderWidgetHost widget : window.widgetsOf(tab)) {
            String process = widget.root().process().name();
            if (widget.root().process().isHung()) {
                search.hung.add(process);
                continue;
            }
            search.awaited++;
            search.byProcess.put(process, 0);
            environment
                    .sequence()
                    .whenDone(
                            widget.mainThread().find(text),
                            matches -> {
                                search.byProcess.merge(process, Math.max(0, matches), Integer::sum);
                                search.didHearOne();
                            },
                            gone -> search.didHearOne());
        }
        search.didHearOne();
    }

    private void didHearOne() {
        if (--awaited == 0) {
            String shares = byProcess.entrySet().stream()
                    .map(share -> share.getValue() + " in " + share.getKey())
                    .collect(Collectors.joining(", "));
            int matches =
                    byProcess.values().stream().mapToInt(Integer::intValue).sum();
            environment
                    .tracer()
                    .decision(
                            "FindInPage",
                            new Counted(
                                    text, matches, shares.isEmpty() ? "none could answer" : shares, List.copyOf(hung)));
        }
    }
}

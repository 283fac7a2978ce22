package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.trace.Reason;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts a text in a tab. No process holds the whole page, so each renderer counts its own part. */
final class FindInPage {
    private final Environment environment;
    private final String text;
    private final Map<String, Integer> byProcess = new LinkedHashMap<>();
    private int awaited;

    record Counted(String text, int matches, String shares) implements Reason {
        @Override
        public String why() {
            return "the page has %d %s of \"%s\", since each renderer counted its own frames: %s"
                    .formatted(matches, matches == 1 ? "match" : "matches", text, shares);
        }
    }

    private FindInPage(Environment environment, String text) {
        this.environment = environment;
        this.text = text;
    }

    /** The result is a {@code FindInPage} decision in the trace. A hung or crashed frame adds nothing to it. */
    static void count(Environment environment, BrowserWindow window, FrameTree tab, String text) {
        FindInPage search = new FindInPage(environment, text);
        List<RenderWidgetHost> widgets = window.widgetsOf(tab).stream()
                .filter(widget -> !widget.root().process().isHung())
                .toList();
        search.awaited = widgets.size() + 1;
        for (RenderWidgetHost widget : widgets) {
            String process = widget.root().process().name();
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
                            "FindInPage", new Counted(text, matches, shares.isEmpty() ? "none could answer" : shares));
        }
    }
}

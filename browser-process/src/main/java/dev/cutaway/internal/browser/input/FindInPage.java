package dev.cutaway.internal.browser.input;

import dev.cutaway.internal.browser.display.BrowserWindow;
import dev.cutaway.internal.browser.display.RenderWidgetHost;
import dev.cutaway.internal.browser.frame.FrameTree;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.input.FindResult;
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
    private final BrowserWindow window;
    private final List<RenderWidgetHost> widgets;
    private final Map<RenderWidgetHost, FindResult> answers = new LinkedHashMap<>();
    private final Set<RenderWidgetHost> hung = new LinkedHashSet<>();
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

    private FindInPage(Environment environment, BrowserWindow window, FrameTree tab, String text) {
        this.environment = environment;
        this.window = window;
        this.widgets = window.widgetsOf(tab);
        this.text = text;
    }

    /** The result is a {@code FindInPage} decision in the trace. A hung, crashed or hidden frame adds nothing to it. */
    static void count(Environment environment, BrowserWindow window, FrameTree tab, String text) {
        FindInPage search = new FindInPage(environment, window, tab, text);
        search.awaited = 1;
        search.widgets.forEach(search::ask);
        search.didHearOne();
    }

    private void ask(RenderWidgetHost widget) {
        if (widget.root().process().isHung()) {
            hung.add(widget);
            return;
        }
        awaited++;
        environment
                .sequence()
                .whenDone(
                        widget.mainThread().find(text),
                        matches -> {
                            answers.put(widget, matches);
                            didHearOne();
                        },
                        gone -> didHearOne());
    }

    private void didHearOne() {
        if (--awaited > 0) {
            return;
        }
        Map<String, Integer> byProcess = new LinkedHashMap<>();
        Set<String> stuck = new LinkedHashSet<>();
        for (RenderWidgetHost widget : widgets.stream().filter(this::isShown).toList()) {
            String process = widget.root().process().name();
            FindResult answer = answers.get(widget);
            if (hung.contains(widget)) {
                stuck.add(process);
            } else {
                byProcess.merge(process, answer == null ? 0 : Math.max(0, answer.count()), Integer::sum);
            }
        }
        String shares = byProcess.entrySet().stream()
                .map(share -> share.getValue() + " in " + share.getKey())
                .collect(Collectors.joining(", "));
        int matches = byProcess.values().stream().mapToInt(Integer::intValue).sum();
        environment
                .tracer()
                .decision(
                        "FindInPage",
                        new Counted(
                                text, matches, shares.isEmpty() ? "none could answer" : shares, List.copyOf(stuck)));
    }

    /** Only a frame's own parent is believed to hide it. */
    private boolean isShown(RenderWidgetHost widget) {
        RenderWidgetHost parent =
                widget.root().frame().parent().flatMap(window::widgetOf).orElse(null);
        if (parent == null) {
            return true;
        }
        FindResult answer = answers.get(parent);
        return (answer == null
                        || !answer.hiddenChildren()
                                .contains(widget.root().frame().id()))
                && isShown(parent);
    }
}

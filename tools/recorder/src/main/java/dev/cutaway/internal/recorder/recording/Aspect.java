package dev.cutaway.internal.recorder.recording;

import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import java.util.Locale;
import java.util.stream.Collectors;

/** The parts of a step that are compared, in the order in which a difference is looked for. */
enum Aspect {
    TABS,
    CONSOLE,
    DIALOGS,
    REQUESTS,
    DOWNLOADS;

    boolean agrees(StepReport one, StepReport other) {
        return one.json().list(toString()).equals(other.json().list(toString()));
    }

    /** This part of a normalized step, on one line. */
    String describe(StepReport step) {
        String text = this == TABS
                ? step.tabs().stream().map(Aspect::describe).collect(Collectors.joining(" | "))
                : step.json().objects(toString()).stream()
                        .map(entry ->
                                entry.values().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                        .collect(Collectors.joining("; "));
        return text.isEmpty() ? "(none)" : text;
    }

    private static String describe(TabReport tab) {
        return "tab %d (entry %d of %d) %s"
                .formatted(tab.tab(), tab.historyIndex() + 1, tab.historyLength(), describe(tab.frame()));
    }

    private static String describe(FrameReport frame) {
        String document = frame.process().orElse("") + " " + frame.url();
        String text = switch (frame.state()) {
            case OK -> document;
            case ERROR -> document + " (error page)";
            case CRASHED -> "crashed";
        };
        return frame.children().isEmpty()
                ? text
                : frame.children().stream().map(Aspect::describe).collect(Collectors.joining(", ", text + " [", "]"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

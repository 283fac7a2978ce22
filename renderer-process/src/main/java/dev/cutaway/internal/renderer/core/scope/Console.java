package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.trace.Data;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A scope's lines and warnings, on their way into the trace. */
public final class Console {
    /** So that a page that logs without end cannot fill the memory. */
    static final int MAX_LINES = 100_000;

    static final int MAX_LINE_LENGTH = 100_000;

    static final int MAX_CHARACTERS = 20_000_000;

    private final GlobalScope scope;
    private final Set<String> warned = new HashSet<>();
    private int lines;
    private int characters;
    private boolean afterClose;

    Console(GlobalScope scope) {
        this.scope = scope;
    }

    /** Marks all later lines as printed after the tab has gone, when a browser's own tools no longer listen. */
    public void didCloseTab() {
        afterClose = true;
    }

    public void error(String text) {
        print("error", text, scope.scriptPosition());
    }

    public void warn(String text) {
        print("warning", text, scope.scriptPosition());
    }

    /** The level is "debug", "log", "info", "warning" or "error". */
    public void print(String level, String text, Optional<SourcePosition> position) {
        if (lines == MAX_LINES || characters >= MAX_CHARACTERS) {
            scope.warnOfLimit("a document or worker may print %d console lines, or %d characters; the rest are dropped"
                    .formatted(MAX_LINES, MAX_CHARACTERS));
            return;
        }
        lines++;
        characters += Math.min(text.length(), MAX_LINE_LENGTH);
        if (text.length() > MAX_LINE_LENGTH) {
            scope.warnOfLimit("a console line is cut after " + MAX_LINE_LENGTH + " characters");
        }
        scope.tracer()
                .event(
                        "console",
                        "Console",
                        Data.of("text", text.substring(0, Math.min(text.length(), MAX_LINE_LENGTH)))
                                .and("level", level)
                                .and(
                                        "url",
                                        position.map(SourcePosition::url)
                                                .orElse(scope.url().href()))
                                .and("line", position.map(SourcePosition::line))
                                .and("frame", scope.frameLabel())
                                .and("afterClose", afterClose ? Optional.of(true) : Optional.empty()));
    }

    /** As {@link GlobalScope#notSimulated}, for what a script did earlier, at that place. */
    public void notSimulated(String feature, Optional<SourcePosition> place) {
        if (warned.add(feature)) {
            warn("not-simulated", place, " uses " + feature);
        }
    }

    void warnOnce(String kind, String subject, String textAfterPlace) {
        if (warned.add(subject)) {
            warn(kind, scope.scriptPosition(), textAfterPlace);
        }
    }

    private void warn(String kind, Optional<SourcePosition> place, String textAfterPlace) {
        scope.tracer()
                .warning(
                        kind,
                        place.map(SourcePosition::toString).orElse(scope.url().href()) + textAfterPlace);
    }
}

package dev.cutaway.internal.recorder.chromium;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads console messages from the browser's log, which unlike the protocol has what a page prints while it unloads.
 *
 * <p>The log escapes nothing, so a message may span lines and hold what looks like its end. It reaches to the last such end
 * before the log's next entry.
 */
final class ConsoleLog {
    private static final Pattern ENTRY = Pattern.compile("\\[[\\d:]*\\d{4}/\\d{6}\\.\\d+:");
    private static final Pattern START = Pattern.compile(":CONSOLE[:(]\\d+\\)?\\] \"");
    private static final Pattern END =
            Pattern.compile("\", source: (?=.* \\(\\d+\\)$)", Pattern.MULTILINE | Pattern.UNIX_LINES);

    private final List<String> messages = new ArrayList<>();
    private final StringBuilder entry = new StringBuilder();

    /** Returns whether the line is part of a console message. */
    boolean read(String line) {
        if (ENTRY.matcher(line).lookingAt()) {
            finishEntry();
            Matcher start = START.matcher(line);
            if (start.find()) {
                entry.append(line, start.end(), line.length()).append('\n');
            }
        } else if (!entry.isEmpty()) {
            entry.append(line).append('\n');
        }
        return !entry.isEmpty();
    }

    /** The messages since the last call. Call it when the browser is quiet. */
    List<String> take() {
        finishEntry();
        List<String> taken = List.copyOf(messages);
        messages.clear();
        return taken;
    }

    private void finishEntry() {
        END.matcher(entry)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .ifPresent(end -> messages.add(entry.substring(0, end)));
        entry.setLength(0);
    }
}

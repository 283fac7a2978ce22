package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.Download;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.DevToolsEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects console lines, dialogs and downloads, and answers the dialogs. */
final class PageLog {
    // Console lines come from the browser's log: unlike the protocol, it has what a page prints while it unloads.
    private static final Pattern CONSOLE_START = Pattern.compile(":CONSOLE[:(]\\d+\\)?\\] \"");
    private static final String CONSOLE_END = "\", source: ";

    private final DevTools devTools;
    private final List<ConsoleLine> console = new ArrayList<>();
    private final List<Dialog> dialogs = new ArrayList<>();
    private final List<Download> downloads = new ArrayList<>();
    private final StringBuilder unfinished = new StringBuilder();
    private boolean acceptDialogs = true;
    private long activity;

    PageLog(DevTools devTools) {
        this.devTools = devTools;
        devTools.onEvent(this::onEvent);
    }

    void acceptDialogs(boolean accept) {
        acceptDialogs = accept;
    }

    /** Grows with everything that the browser reports of its pages. */
    long activity() {
        return activity;
    }

    /** Adds what has happened since the last call. */
    StepReport drainInto(StepReport step) {
        StepReport filled = step.withConsole(console).withDialogs(dialogs).withDownloads(downloads);
        console.clear();
        dialogs.clear();
        downloads.clear();
        return filled;
    }

    private void onEvent(DevToolsEvent event) {
        if (event.method().equals(DevToolsEvent.LOG_LINE)) {
            onLogLine(event.params().string("text"));
            return;
        }
        activity++;
        if (event.method().equals("Page.javascriptDialogOpening")) {
            dialogs.add(Dialog.of(event.params().string("type")));
            devTools.send(event.session(), "Page.handleJavaScriptDialog", "accept", acceptDialogs);
        } else if (event.method().equals("Browser.downloadWillBegin")) {
            downloads.add(Download.of(event.params().string("url")));
        }
    }

    private void onLogLine(String line) {
        if (unfinished.isEmpty()) {
            Matcher start = CONSOLE_START.matcher(line);
            if (!start.find()) {
                return;
            }
            unfinished.append(line, start.end(), line.length());
        } else {
            unfinished.append(line);
        }
        int end = unfinished.lastIndexOf(CONSOLE_END);
        if (end < 0) {
            unfinished.append('\n');
            return;
        }
        console.add(ConsoleLine.of(unfinished.substring(0, end)));
        unfinished.setLength(0);
        activity++;
    }
}

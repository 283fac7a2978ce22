package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.Download;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.DevToolsEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects console lines, dialogs and downloads, and answers the dialogs. */
final class PageLog {
    private final DevTools devTools;
    private final ConsoleLog console = new ConsoleLog();
    private final List<String> thrownByEval = new ArrayList<>();
    private final List<Dialog> dialogs = new ArrayList<>();
    private final List<Download> downloads = new ArrayList<>();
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

    /** What an evaluated script throws comes with its result, and is not logged. */
    void didEvaluate(JsonObject result) {
        if (result.containsKey("exceptionDetails")) {
            JsonObject thrown = result.object("exceptionDetails").object("exception");
            String text = thrown.optionalString("description").orElseGet(() -> String.valueOf(thrown.get("value")));
            thrownByEval.add("Uncaught " + text.lines().findFirst().orElse(""));
        }
    }

    /** Adds what has happened since the last call. */
    StepReport drainInto(StepReport step) {
        List<ConsoleLine> lines = Stream.concat(thrownByEval.stream(), console.take().stream())
                .map(ConsoleLine::of)
                .toList();
        StepReport filled = step.withConsole(lines).withDialogs(dialogs).withDownloads(downloads);
        thrownByEval.clear();
        dialogs.clear();
        downloads.clear();
        return filled;
    }

    private void onEvent(DevToolsEvent event) {
        if (event.method().equals(DevToolsEvent.LOG_LINE)) {
            activity += console.read(event.params().string("text")) ? 1 : 0;
            return;
        }
        activity++;
        if (event.method().equals("Page.javascriptDialogOpening")) {
            dialogs.add(Dialog.of(event.params().string("type")));
            devTools.send(event.session(), "Page.handleJavaScriptDialog", "accept", acceptDialogs);
        } else if (event.method().equals("FedCm.dialogShown")) {
            if (IdentityDialogs.answer(devTools, event, acceptDialogs)) {
                dialogs.add(Dialog.of("identity"));
            }
        } else if (event.method().equals("Browser.downloadWillBegin")) {
            downloads.add(Download.of(event.params().string("url")));
        }
    }
}

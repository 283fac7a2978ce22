package dev.cutaway.internal.protocol.frame;

import dev.cutaway.ipc.IpcInterface;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Browser to renderer: what a scenario's steps do in a document. */
@IpcInterface
public interface FrameAutomation {
    /** Runs a classic script without user activation. An exception goes to the page's console. */
    void evaluate(String script);

    /** Clicks the first match, with user activation. The reply leaves before any event is fired. */
    CompletableFuture<ClickResult> click(String selector);

    sealed interface ClickResult {
        record Clicked() implements ClickResult {}

        /** The candidates are selectors for what could be clicked instead. */
        record NoMatch(List<String> candidates) implements ClickResult {}

        record BadSelector(String problem) implements ClickResult {}
    }
}

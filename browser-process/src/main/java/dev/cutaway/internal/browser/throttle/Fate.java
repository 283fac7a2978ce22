package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Reason;

/** What becomes of a navigation. */
public sealed interface Fate {
    Reason reason();

    record Commit(Reason reason) implements Fate {}

    record Download(Reason reason) implements Fate {}

    /** The frame keeps the document that it has. */
    record Drop(Reason reason) implements Fate {}

    record ErrorPage(NetError error, Reason reason) implements Fate {}

    /** The name of the outcome in the trace. */
    default String label() {
        if (this instanceof Commit) {
            return "commit";
        }
        return this instanceof Download ? "download" : this instanceof Drop ? "drop" : "error-page";
    }
}

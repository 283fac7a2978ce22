package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Reason;

/** What becomes of a navigation. */
public sealed interface NavigationVerdict {
    Reason reason();

    record Commit(Reason reason) implements NavigationVerdict {}

    record Download(Reason reason) implements NavigationVerdict {}

    /** The frame keeps the document that it has. */
    record Drop(Reason reason) implements NavigationVerdict {}

    record ErrorPage(NetError error, Reason reason) implements NavigationVerdict {}

    /** The name of the outcome in the trace. */
    default String label() {
        if (this instanceof Commit) {
            return "commit";
        }
        if (this instanceof Download) {
            return "download";
        }
        return this instanceof Drop ? "drop" : "error-page";
    }
}

package dev.cutaway.internal.recorder.devtools;

import dev.cutaway.formats.JsonObject;

/**
 * Something that the browser said unasked.
 *
 * @param session the target's session, or {@link DevTools#BROWSER}
 */
public record DevToolsEvent(String session, String method, JsonObject params) {
    /** Not of the protocol: a line of the browser's standard error, as {@code text}. */
    public static final String LOG_LINE = "Process.logLine";
}

package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.web.url.Origin;

/** One file of an extension's that the browser has chosen for a document. */
public record ContentScript(Origin extension, String path, String text, RunAt runAt) {
    public enum RunAt {
        DOCUMENT_START,
        DOCUMENT_END,
        DOCUMENT_IDLE
    }

    public String url() {
        return extension + "/" + path;
    }

    @Override
    public String toString() {
        return url();
    }
}

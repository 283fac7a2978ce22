package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.network.reporting.EndpointGroups.DocumentEndpoint;
import dev.cutaway.internal.web.url.Url;
import java.util.Map;
import java.util.Optional;

/** A report that waits for its upload. */
final class QueuedReport {
    final String type;
    final Url subject;
    final String group;
    final Map<String, ?> body;
    final long queued;

    /** What its document called the group. It holds even when that document has gone. */
    Optional<DocumentEndpoint> documentEndpoint;

    int attempts;
    boolean uploading;

    QueuedReport(
            String type,
            Url subject,
            String group,
            Map<String, ?> body,
            long queued,
            Optional<DocumentEndpoint> documentEndpoint) {
        this.type = type;
        this.subject = subject;
        this.group = group;
        this.body = body;
        this.queued = queued;
        this.documentEndpoint = documentEndpoint;
    }

    @Override
    public String toString() {
        return "the %s report about %s".formatted(type, subject);
    }
}

package dev.cutaway.internal.browser.network;

import dev.cutaway.internal.protocol.network.CspReport;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.Report;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.policy.CspViolation;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import java.util.List;
import java.util.Optional;

/** Tells sites of what the browser, rather than a renderer, has held against their policies. */
public record SiteReports(NetworkContext network) {
    public void queue(UserContext context, Report report) {
        if (report.endpoint().isPresent()) {
            network.queueReport(context, report);
        }
    }

    public void violated(UserContext context, Url document, int status, CspViolation violation) {
        CspReport report = new CspReport(violation, document, "", status, Optional.empty());
        queue(context, report.forReportingApi());
        for (ResourceRequest upload : report.legacyUploads()) {
            network.startRequest(context, upload, List.of(), new Unread());
        }
    }

    private static final class Unread implements URLLoaderClient {
        @Override
        public void onReceiveRedirect(Redirect redirect) {
            throw new IllegalStateException("a report's request forbids redirects");
        }

        @Override
        public void onReceiveResponse(ResponseHead head, DataPipe body) {
            body.close();
        }

        @Override
        public void onFailure(NetError error) {
            // Nobody waits for a report, and the network service has traced the failure.
        }
    }
}

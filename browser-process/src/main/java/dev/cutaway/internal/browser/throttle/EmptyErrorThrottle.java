package dev.cutaway.internal.browser.throttle;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** A server's own error document is an ordinary page. Only where it sends none does a tab get the browser's. */
final class EmptyErrorThrottle implements NavigationThrottle {
    @Override
    public Optional<NavigationVerdict> willProcessResponse(Hop hop, ResponseHead response) {
        return hop.mainFrame() && response.status() >= 400 && response.bodyLength() == 0
                ? Optional.of(new NavigationVerdict.ErrorPage(
                        NetError.ERR_HTTP_RESPONSE_CODE_FAILURE, new EmptyError(hop.url(), response.status())))
                : Optional.empty();
    }

    record EmptyError(Url url, int status) implements Reason {
        @Override
        public String why() {
            return "%s answered %d with no body, so the browser shows its own error page".formatted(url, status);
        }
    }
}

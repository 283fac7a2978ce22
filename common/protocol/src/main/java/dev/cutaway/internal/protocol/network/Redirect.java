package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** Where a response sends its request next, and with which method. An HSTS upgrade is one too, with status 307. */
public record Redirect(Url url, String method, ResponseHead response) {
    /** The redirect that fails a request with {@code ERR_TOO_MANY_REDIRECTS}, whoever answered those before it. */
    public static final int LIMIT = 20;

    /** Empty if the response is no redirect, or its {@code Location} is no URL. */
    public static Optional<Redirect> of(ResourceRequest request, ResponseHead response) {
        int status = response.status();
        boolean becomesGet = status == 303
                ? !request.method().equals("HEAD")
                : status <= 302 && request.method().equals("POST");
        return response.headers()
                .first("Location")
                .filter(unused -> response.isRedirect())
                .flatMap(request.url()::resolve)
                .map(target -> target.fragment().isPresent()
                        ? target
                        : request.url().fragment().map(target::withFragment).orElse(target))
                .map(target -> new Redirect(target, becomesGet ? "GET" : request.method(), response));
    }

    @Override
    public String toString() {
        return response.status() + " to " + url;
    }
}

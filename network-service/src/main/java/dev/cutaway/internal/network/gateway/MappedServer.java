package dev.cutaway.internal.network.gateway;

import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.network.transport.HttpResult;
import dev.cutaway.internal.network.transport.Transport;
import dev.cutaway.internal.protocol.network.HostMapping;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Url;
import java.util.function.Consumer;

/** Lets a real server answer under another origin, as a reverse proxy does. */
record MappedServer(HostMapping.Server mapping, Transport network) implements Transport {
    @Override
    public void send(HttpRequest request, Consumer<HttpResult> done) {
        Url url = request.url();
        Url target = Url.of(base() + url.pathAndQuery());
        if (target.equals(url)) {
            network.send(request, done);
            return;
        }
        Headers headers =
                request.headers().with("X-Forwarded-Host", url.hostAndPort()).with("X-Forwarded-Proto", url.scheme());
        network.send(
                new HttpRequest(request.method(), target, headers, request.body(), request.responseLimit()),
                result -> done.accept(result instanceof HttpResponse response ? keepRedirectInside(response) : result));
    }

    /** A server that redirects to its own address would lead the page out of the mapped origin. */
    private HttpResponse keepRedirectInside(HttpResponse response) {
        return response.headers()
                .first("Location")
                .filter(location -> location.startsWith(base() + "/"))
                .map(location -> response.withHeaders(
                        response.headers().with("Location", mapping.origin() + location.substring(base().length()))))
                .orElse(response);
    }

    private String base() {
        return mapping.server().origin() + mapping.server().path().replaceFirst("/$", "");
    }
}

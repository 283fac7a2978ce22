package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.ScriptedResponse;
import dev.cutaway.internal.web.url.Url;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A scenario's {@code web}. */
public final class ScriptedWeb implements Transport {

    private final Map<Url, ScriptedResponse> pages = new LinkedHashMap<>();
    private final Set<String> hosts = new LinkedHashSet<>();
    private final Latency latency;

    public ScriptedWeb(List<ScriptedResponse> web, Latency latency) {
        this.latency = latency;
        for (ScriptedResponse page : web) {
            pages.put(page.url().withoutFragment(), page);
            hosts.add(page.url().host());
        }
    }

    public boolean listsHost(Url url) {
        return hosts.contains(url.host());
    }

    public boolean listsPage(Url url) {
        return find(url).isPresent();
    }

    @Override
    public void send(HttpRequest request, Consumer<HttpResult> done) {
        Optional<ScriptedResponse> page = find(request.url());
        HttpResponse response = page.map(found -> HttpResponse.of(found.status(), found.headers(), found.body()))
                .orElseGet(HttpResponse::notFound);
        latency.after(
                Latency.ROUND_TRIP.plus(page.map(ScriptedResponse::delay).orElse(Duration.ZERO)),
                () -> done.accept(response.framedFor(request)));
    }

    private Optional<ScriptedResponse> find(Url url) {
        return Optional.ofNullable(pages.getOrDefault(url, pages.get(url.withoutQuery())));
    }
}

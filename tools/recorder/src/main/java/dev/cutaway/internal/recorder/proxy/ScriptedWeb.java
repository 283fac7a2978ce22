package dev.cutaway.internal.recorder.proxy;

import dev.cutaway.formats.Request;
import dev.cutaway.formats.Resource;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** What the proxy answers, and what it has been asked. */
public final class ScriptedWeb {
    private final Map<String, Resource> resources = new HashMap<>();
    private final Set<String> hosts = new HashSet<>();
    private final Queue<Request> requests = new ConcurrentLinkedQueue<>();
    private final AtomicInteger inFlight = new AtomicInteger();
    private final AtomicInteger answered = new AtomicInteger();

    public ScriptedWeb(List<Resource> web) {
        for (Resource resource : web) {
            resources.put(resource.url(), resource);
            hosts.add(Url.of(resource.url()).host());
        }
    }

    /** The requests since the last call. */
    public List<Request> takeRequests() {
        return Stream.generate(requests::poll).takeWhile(Objects::nonNull).toList();
    }

    public boolean isAnswering() {
        return inFlight.get() > 0;
    }

    /** Grows with every answer. */
    public int activity() {
        return answered.get();
    }

    boolean resolves(Url url) {
        return hosts.contains(url.host());
    }

    /** Notes a request, which is in flight until {@link #finish}, and finds its answer. */
    Resource begin(Request request) {
        inFlight.incrementAndGet();
        requests.add(request);
        Url url = Url.of(request.url());
        Resource found = resources.getOrDefault(
                url.href(), resources.get(url.withoutQuery().href()));
        return found != null ? found : Resource.of(request.url(), "Not found").withStatus(404);
    }

    void finish() {
        answered.incrementAndGet();
        inFlight.decrementAndGet();
    }
}

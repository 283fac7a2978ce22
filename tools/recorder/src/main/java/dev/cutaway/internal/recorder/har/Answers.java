package dev.cutaway.internal.recorder.har;

import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A scenario's URL always answers alike, while a capture may have many responses for one. This chooses among them. */
final class Answers {
    private final Map<Url, List<Exchange>> byUrl = new LinkedHashMap<>();
    private final Map<Url, Exchange> chosen = new LinkedHashMap<>();
    private final Predicate<Exchange> isCut;

    Answers(List<Exchange> exchanges, Predicate<Exchange> isCut) {
        this.isCut = isCut;
        exchanges.forEach(exchange -> byUrl.computeIfAbsent(exchange.url().orElseThrow(), url -> new ArrayList<>())
                .add(exchange));
        byUrl.forEach((url, all) -> chosen.put(url, best(all.stream()).orElseThrow()));
        // A sign-in redirects from a page and later back to it. Only the page's own answer ends that circle.
        for (Url url : byUrl.keySet()) {
            if (redirectsFrom(url).contains(url)) {
                best(allAt(url).filter(exchange -> exchange.location().isEmpty()))
                        .ifPresent(page -> chosen.put(url, page));
            }
        }
    }

    Map<Url, Exchange> chosen() {
        return chosen;
    }

    /** The CORS headers of the URL's preflight, which its one answer must carry as well. */
    List<Map.Entry<String, String>> preflightHeaders(Url url) {
        return allAt(url)
                .filter(exchange -> exchange.method().equals("OPTIONS"))
                .limit(1)
                .flatMap(exchange -> exchange.responseHeaders().stream())
                .filter(header -> header.getKey().toLowerCase(Locale.ROOT).startsWith("access-control-"))
                .toList();
    }

    /** The URLs that answered in more than one way. */
    List<Url> varying() {
        return byUrl.keySet().stream()
                .filter(url -> allAt(url)
                                .filter(exchange -> isWhole(exchange) && !exchange.lacksBody())
                                .map(exchange -> List.of(
                                        exchange.status(),
                                        exchange.location(),
                                        exchange.response().object("content")))
                                .distinct()
                                .count()
                        > 1)
                .toList();
    }

    List<Exchange> at(Url url) {
        return byUrl.getOrDefault(url, List.of());
    }

    /** This URL, and every other that a request for it is led to. */
    Set<Url> reachedFrom(Url start) {
        Set<Url> reached = redirectsFrom(start);
        reached.add(start);
        return reached;
    }

    private Set<Url> redirectsFrom(Url start) {
        Set<Url> visited = new LinkedHashSet<>();
        Optional<Url> next = targetOf(start);
        while (next.isPresent() && visited.add(next.get())) {
            next = targetOf(next.get());
        }
        return visited;
    }

    private Optional<Url> targetOf(Url url) {
        return Optional.ofNullable(chosen.get(url)).flatMap(Exchange::redirectTarget);
    }

    private Stream<Exchange> allAt(Url url) {
        return at(url).stream();
    }

    /** The first of those that tell the most. */
    private Optional<Exchange> best(Stream<Exchange> exchanges) {
        return exchanges.min(Comparator.comparing((Exchange exchange) -> !isWhole(exchange))
                .thenComparing(exchange -> exchange.status() != 206)
                .thenComparing(exchange -> !exchange.method().equals("GET"))
                .thenComparing(Exchange::lacksBody)
                .thenComparing(isCut::test));
    }

    private static boolean isWhole(Exchange exchange) {
        return !Set.of("OPTIONS", "HEAD").contains(exchange.method())
                && exchange.status() != 304
                && exchange.status() != 206;
    }
}

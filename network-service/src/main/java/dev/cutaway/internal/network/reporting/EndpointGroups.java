package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.network.checks.UnsafePorts;
import dev.cutaway.internal.network.isolation.FrameChain;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.http.StructuredFields;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Where sites want their reports: a document by {@code Reporting-Endpoints}, and an origin by {@code Report-To}. */
final class EndpointGroups {
    /** As in Chromium. */
    private static final int MAX_ENDPOINTS_OF_ORIGIN = 40;

    private record Group(List<Endpoint> endpoints, long expires, boolean includesSubdomains) {}

    /** @param frames where the document is, which decides the cookies of its uploads */
    record DocumentEndpoint(Url url, FrameChain frames) {}

    private final Map<Url, Map<String, DocumentEndpoint>> ofDocuments = new LinkedHashMap<>();
    private final Map<Origin, Map<String, Group>> ofOrigins = new LinkedHashMap<>();
    private final LongSupplier now;

    EndpointGroups(LongSupplier now) {
        this.now = now;
    }

    void learnOfDocument(Url document, FrameChain frames, Headers headers) {
        Map<String, DocumentEndpoint> endpoints = new LinkedHashMap<>();
        headers.get("Reporting-Endpoints")
                .flatMap(StructuredFields::parseDictionary)
                .orElse(Map.of())
                .forEach((name, item) -> item.string()
                        .flatMap(text -> secureEndpoint(document, text))
                        .ifPresent(url -> endpoints.put(name, new DocumentEndpoint(url, frames))));
        if (endpoints.isEmpty()) {
            ofDocuments.remove(document.withoutFragment());
        } else {
            ofDocuments.put(document.withoutFragment(), endpoints);
        }
    }

    /** A header that can be read replaces all that its origin has said before. */
    void learnOfOrigin(Url source, String header) {
        List<Map<?, ?>> objects = ReportingJson.readHeader(header);
        Map<String, Group> groups = new LinkedHashMap<>();
        int room = MAX_ENDPOINTS_OF_ORIGIN;
        for (Map<?, ?> object : objects) {
            String name = object.get("group") instanceof String given ? given : "default";
            if (object.get("max_age") instanceof Integer seconds
                    && seconds > 0
                    && object.get("endpoints") instanceof List<?> listed
                    && !groups.containsKey(name)) {
                List<Endpoint> endpoints = listed.stream()
                        .flatMap(each -> readEndpoint(source, each).stream())
                        .limit(room)
                        .toList();
                room -= endpoints.size();
                boolean subdomains = object.get("include_subdomains") instanceof Boolean given && given;
                groups.put(name, new Group(endpoints, now.getAsLong() + seconds * 1000L, subdomains));
            }
        }
        if (!objects.isEmpty()) {
            ofOrigins.put(source.origin(), groups);
        }
    }

    Optional<DocumentEndpoint> ofDocument(Url document, String name) {
        return Optional.ofNullable(
                ofDocuments.getOrDefault(document.withoutFragment(), Map.of()).get(name));
    }

    /** The origin's own group, or else that of the nearest domain above it which includes its subdomains. */
    List<Endpoint> ofOrigin(Origin origin, String name) {
        return ofOrigins.entrySet().stream()
                .sorted(Comparator.comparing(known -> known.getKey().isSameOrigin(origin)
                        ? Integer.MIN_VALUE
                        : -known.getKey().host().length()))
                .flatMap(known -> Optional.ofNullable(known.getValue().get(name))
                        .filter(group -> group.expires > now.getAsLong())
                        .filter(group -> known.getKey().isSameOrigin(origin)
                                || (group.includesSubdomains && isWithin(origin, known.getKey())))
                        .stream())
                .findFirst()
                .map(Group::endpoints)
                .orElse(List.of());
    }

    void remove(Url endpoint) {
        ofDocuments.values().forEach(named -> named.values().removeIf(each -> each.url.equals(endpoint)));
        for (Map<String, Group> groups : ofOrigins.values()) {
            groups.replaceAll((name, group) -> new Group(
                    group.endpoints.stream()
                            .filter(each -> !each.url().equals(endpoint))
                            .toList(),
                    group.expires,
                    group.includesSubdomains));
        }
    }

    private static boolean isWithin(Origin origin, Origin above) {
        return origin.site().isSameSite(above.site()) && ("." + origin.host()).endsWith("." + above.host());
    }

    private static Optional<Endpoint> readEndpoint(Url source, @Nullable Object json) {
        if (json instanceof Map<?, ?> members
                && members.get("url") instanceof String text
                && Objects.<Object>requireNonNullElse(members.get("priority"), 1) instanceof Integer priority
                && Objects.<Object>requireNonNullElse(members.get("weight"), 1) instanceof Integer weight
                && priority >= 0
                && weight >= 0) {
            return secureEndpoint(source, text).map(url -> new Endpoint(url, priority, weight));
        }
        return Optional.empty();
    }

    private static Optional<Url> secureEndpoint(Url source, String text) {
        return source.resolve(text)
                .filter(url -> url.isHttp()
                        && url.isPotentiallyTrustworthy()
                        && source.isPotentiallyTrustworthy()
                        && UnsafePorts.check(url).isEmpty())
                .map(Url::withoutFragment);
    }
}

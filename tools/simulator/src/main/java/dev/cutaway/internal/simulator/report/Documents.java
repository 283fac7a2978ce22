package dev.cutaway.internal.simulator.report;

import static java.util.Objects.requireNonNull;

import dev.cutaway.formats.Event;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads which site's documents went where. */
public final class Documents {
    private Documents() {}

    /** The sites whose documents each process has held, in order of their first commit. */
    public static Map<String, Set<String>> sitesByProcess(List<Event> events) {
        Map<String, String> processOfHost = new HashMap<>();
        Map<String, Set<String>> sites = new LinkedHashMap<>();
        for (Event event : events) {
            if (event.name().equals("FrameHostCreated")) {
                processOfHost.put(event.data().string("host"), event.data().string("process"));
            } else if (event.name().equals("DocumentCommitted")) {
                String process = requireNonNull(processOfHost.get(event.data().string("host")));
                siteOf(event)
                        .ifPresent(site -> sites.computeIfAbsent(process, name -> new LinkedHashSet<>())
                                .add(site.toString()));
            }
        }
        return sites;
    }

    /** The site whose data a committed document holds. An error page holds none, nor does a document with no web origin. */
    static Optional<Site> siteOf(Event committed) {
        if (committed.data().flag("error")) {
            return Optional.empty();
        }
        return Stream.of("url", "origin")
                .flatMap(key -> Url.parse(committed.data().string(key)).stream())
                .filter(Url::isHttp)
                .map(Url::site)
                .findFirst();
    }
}

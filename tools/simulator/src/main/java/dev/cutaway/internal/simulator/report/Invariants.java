package dev.cutaway.internal.simulator.report;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.web.url.Site;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rules that hold under every schedule, checked from the events alone and apart from the code that keeps them. */
public final class Invariants {
    private Invariants() {}

    /** A sentence for each document that committed in a process locked to another site. */
    public static List<String> documentsOutsideTheirLock(List<Event> events) {
        Map<String, String> processOfHost = new HashMap<>();
        Map<String, String> lockOfProcess = new HashMap<>();
        List<String> broken = new ArrayList<>();
        for (Event event : events) {
            JsonObject data = event.data();
            switch (event.name()) {
                case "FrameHostCreated" -> processOfHost.put(data.string("host"), data.string("process"));
                case "ProcessLocked" -> lockOfProcess.put(data.string("process"), data.string("lock"));
                case "DocumentCommitted" -> {
                    String process = processOfHost.get(data.string("host"));
                    Optional<Site> lock =
                            Optional.ofNullable(lockOfProcess.get(process)).flatMap(Invariants::siteInLock);
                    Optional<Site> site = Documents.siteOf(event);
                    if (lock.isPresent() && site.isPresent() && !lock.equals(site)) {
                        broken.add("%s committed in %s, which is locked to %s"
                                .formatted(data.string("url"), process, lock.get()));
                    }
                }
                default -> {}
            }
        }
        return broken;
    }

    /** A sentence for each navigation that did not start once and finish once. Unfinished ones count only at rest. */
    public static List<String> unbalancedNavigations(List<Event> events, boolean atRest) {
        Map<String, List<Event>> byNavigation = new LinkedHashMap<>();
        for (Event event : events) {
            if (event.name().equals("DidStartNavigation") || event.name().equals("DidFinishNavigation")) {
                byNavigation
                        .computeIfAbsent(String.valueOf(event.data().get("navigation")), id -> new ArrayList<>())
                        .add(event);
            }
        }
        List<String> broken = new ArrayList<>();
        for (List<Event> life : byNavigation.values()) {
            List<String> names = life.stream().map(Event::name).toList();
            boolean underWay = !atRest && names.equals(List.of("DidStartNavigation"));
            if (!underWay && !names.equals(List.of("DidStartNavigation", "DidFinishNavigation"))) {
                broken.add("the navigation to %s went %s"
                        .formatted(life.get(0).data().get("url"), names));
            }
        }
        return broken;
    }

    /** A lock names its site or origin among other words, as in {@code webIsolated=https://a.test}. */
    private static Optional<Site> siteInLock(String lock) {
        Matcher url = Pattern.compile("https?://[^\\s,()^]+").matcher(lock);
        return url.find() ? Url.parse(url.group()).map(Url::site) : Optional.empty();
    }
}

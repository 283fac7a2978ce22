package dev.cutaway.internal.inspector.http;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One request that left the browser, and its response. It is filled in while {@link Exchanges} reads a run. */
public final class Exchange {
    private final Event request;
    private final List<HeaderLine> sent;
    private final List<HeaderLine> received = new ArrayList<>();
    private final Set<Long> events = new LinkedHashSet<>();
    private @Nullable Event response;

    Exchange(Event request) {
        this.request = request;
        this.sent = headersOf(request);
        events.add(request.id());
    }

    public Event request() {
        return request;
    }

    public Optional<Event> response() {
        return Optional.ofNullable(response);
    }

    public List<HeaderLine> sent() {
        return List.copyOf(sent);
    }

    public List<HeaderLine> received() {
        return List.copyOf(received);
    }

    /** The ids of the events that ask for it, carry it, or decide by its headers. */
    public List<Long> events() {
        return List.copyOf(events);
    }

    String url() {
        return String.valueOf(request.data().get("url"));
    }

    void include(long event) {
        events.add(event);
    }

    void didReceive(Event answer) {
        response = answer;
        received.addAll(headersOf(answer));
        include(answer.id());
    }

    /** Marks the headers that the decision rests on, and says whether there are any. */
    boolean mark(Event decision, Grounds grounds) {
        boolean found = mark(received, decision, grounds::names);
        if (response != null) {
            for (String name : grounds.wantedFrom(url())) {
                if (received.stream().noneMatch(header -> header.name().equalsIgnoreCase(name))) {
                    received.add(new HeaderLine(name, Optional.empty(), new ArrayList<>(List.of(decision.id()))));
                    found = true;
                }
            }
        }
        found = found || mark(received, decision, grounds::quotes) || mark(sent, decision, grounds::names);
        if (found) {
            include(decision.id());
        }
        return found;
    }

    boolean mark(Event decision, EarlierHeader header) {
        boolean found = mark(received, decision, line -> header.is(line, this));
        if (found) {
            include(decision.id());
        }
        return found;
    }

    private static boolean mark(List<HeaderLine> headers, Event decision, Predicate<HeaderLine> decided) {
        List<HeaderLine> found = headers.stream().filter(decided).toList();
        found.forEach(header -> header.decisions().add(decision.id()));
        return !found.isEmpty();
    }

    private static List<HeaderLine> headersOf(Event event) {
        JsonObject data = event.data();
        List<HeaderLine> headers = new ArrayList<>();
        if (data.get("headers") instanceof List<?> lines) {
            for (Object line : lines) {
                String[] parts = String.valueOf(line).split(": ", 2);
                headers.add(new HeaderLine(parts[0], Optional.of(parts.length < 2 ? "" : parts[1]), new ArrayList<>()));
            }
        }
        return headers;
    }
}

package dev.cutaway.internal.inspector.state;

import dev.cutaway.formats.Event;
import dev.cutaway.internal.inspector.state.BrowserState.Frame;
import dev.cutaway.internal.inspector.state.BrowserState.Host;
import dev.cutaway.internal.inspector.state.BrowserState.ProcessState;
import dev.cutaway.internal.inspector.state.BrowserState.Proxy;
import dev.cutaway.internal.inspector.state.BrowserState.Tab;
import java.util.List;

/**
 * When each version of each process, tab, frame, host and proxy held. The state at an event is a filter of it, so the
 * HTML page can show any moment without knowing what an event means.
 */
public record Timeline(
        List<Span<ProcessState>> processes,
        List<Span<Tab>> tabs,
        List<Span<Frame>> frames,
        List<Span<Host>> hosts,
        List<Span<Proxy>> proxies) {

    /** Folds a run's events, which must start with its first. */
    public static Timeline of(List<Event> events) {
        StateFold fold = new StateFold();
        for (int position = 0; position < events.size(); position++) {
            Event event = events.get(position);
            if (event.kind().equals("state")) {
                fold.apply(position, event.name(), event.data());
            }
        }
        return fold.timeline();
    }

    /** The state just after the event at this position. */
    public BrowserState at(int position) {
        return new BrowserState(
                held(processes, position),
                held(tabs, position),
                held(frames, position),
                held(hosts, position),
                held(proxies, position));
    }

    /** The state after the last event. */
    public BrowserState atEnd() {
        return at(Span.FOREVER - 1);
    }

    private static <T> List<T> held(List<Span<T>> spans, int position) {
        return spans.stream()
                .filter(span -> span.covers(position))
                .map(Span::value)
                .toList();
    }
}

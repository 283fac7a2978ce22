package dev.cutaway.internal.inspector.html;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.inspector.state.BrowserState.Frame;
import dev.cutaway.internal.inspector.state.BrowserState.Host;
import dev.cutaway.internal.inspector.state.BrowserState.ProcessState;
import dev.cutaway.internal.inspector.state.BrowserState.Proxy;
import dev.cutaway.internal.inspector.state.BrowserState.Tab;
import dev.cutaway.internal.inspector.state.Span;
import dev.cutaway.internal.inspector.state.Timeline;
import java.util.List;
import java.util.function.Function;

/** A timeline in the shape of {@code Timeline} in {@code script/types.d.ts}. */
final class TimelineData {
    private TimelineData() {}

    static JsonObject of(Timeline timeline) {
        return JsonObject.empty()
                .with("processes", spans(timeline.processes(), TimelineData::process))
                .with("tabs", spans(timeline.tabs(), TimelineData::tab))
                .with("frames", spans(timeline.frames(), TimelineData::frame))
                .with("hosts", spans(timeline.hosts(), TimelineData::host))
                .with("proxies", spans(timeline.proxies(), TimelineData::proxy));
    }

    private static <T> List<JsonObject> spans(List<Span<T>> spans, Function<T, JsonObject> json) {
        return spans.stream()
                .map(span -> JsonObject.empty()
                        .with("from", span.from())
                        .with("until", span.until())
                        .with("value", json.apply(span.value())))
                .toList();
    }

    private static JsonObject process(ProcessState process) {
        return JsonObject.empty()
                .with("name", process.name())
                .with("lock", process.lock())
                .with("exit", process.exit())
                .with("hung", process.hung());
    }

    private static JsonObject tab(Tab tab) {
        return JsonObject.empty()
                .with("tab", tab.tab())
                .with("opener", tab.opener())
                .with("active", tab.active())
                .with("index", tab.index())
                .with("entries", tab.entries());
    }

    private static JsonObject frame(Frame frame) {
        return JsonObject.empty()
                .with("frame", frame.frame())
                .with("tab", frame.tab())
                .with("parent", frame.parent())
                .with("parentHost", frame.parentHost())
                .with("name", frame.name());
    }

    private static JsonObject host(Host host) {
        return JsonObject.empty()
                .with("host", host.host())
                .with("frame", host.frame())
                .with("process", host.process())
                .with("siteInstance", host.siteInstance().id())
                .with("site", host.siteInstance().site())
                .with("browsingInstance", host.siteInstance().browsingInstance())
                .with("state", host.state())
                .with("url", host.url())
                .with("error", host.error());
    }

    private static JsonObject proxy(Proxy proxy) {
        return JsonObject.empty().with("frame", proxy.frame()).with("process", proxy.process());
    }
}

package dev.cutaway.internal.renderer.modules.media;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;

/** <a href="https://html.spec.whatwg.org/#time-ranges">Stretches of time</a>, in order and apart. */
@WebInterface("TimeRanges")
public final class TimeRanges extends PlatformObject {
    /** In seconds. */
    public record Span(double start, double end) {}

    private final List<Span> spans;

    public TimeRanges(List<Span> spans) {
        this.spans = List.copyOf(spans);
    }

    public List<Span> spans() {
        return spans;
    }

    @Getter
    int length() {
        return spans.size();
    }

    @Operation
    double start(int index) {
        return at(index).start;
    }

    @Operation
    double end(int index) {
        return at(index).end;
    }

    private Span at(int index) {
        if (index < 0 || index >= length()) {
            throw new DomException("IndexSizeError", "There is no range " + index + ".");
        }
        return spans.get(index);
    }
}

package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** The network service has all of a clip, so what is buffered or seekable is all of it, or nothing. */
@WebInterface("TimeRanges")
final class TimeRanges extends PlatformObject {
    private final double duration;

    TimeRanges(double duration) {
        this.duration = duration;
    }

    @Getter
    int length() {
        return Double.isNaN(duration) ? 0 : 1;
    }

    @Operation
    double start(int index) {
        return at(index, 0);
    }

    @Operation
    double end(int index) {
        return at(index, duration);
    }

    private double at(int index, double time) {
        if (index < 0 || index >= length()) {
            throw new DomException("IndexSizeError", "There is no range " + index + ".");
        }
        return time;
    }
}

package dev.cutaway.internal.renderer.modules.performance;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;

/** Something that was timed, in milliseconds since its scope began. */
@WebInterface("PerformanceEntry")
public class PerformanceEntry extends PlatformObject {
    private final String name;
    private final String entryType;
    private final double startTime;
    private final double duration;

    public PerformanceEntry(String name, String entryType, double startTime, double duration) {
        this.name = name;
        this.entryType = entryType;
        this.startTime = startTime;
        this.duration = duration;
    }

    @Getter
    final String name() {
        return name;
    }

    @Getter
    final String entryType() {
        return entryType;
    }

    @Getter
    final double startTime() {
        return startTime;
    }

    @Getter
    double duration() {
        return duration;
    }
}

package dev.cutaway.internal.browser.display;

import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.browser.process.ServiceHost;
import dev.cutaway.internal.protocol.gpu.GpuMode;
import dev.cutaway.internal.protocol.gpu.GpuService;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.Consumer;

/** Keeps a GPU process running from its first use on, and asks less of it when it keeps crashing. */
final class GpuProcessHost {
    private static final int CRASHES_BEFORE_FALLBACK = 3;

    /** Crashes further apart than this do not add up. */
    private static final Duration FORGIVEN_AFTER = Duration.ofMinutes(5);

    private final Environment environment;
    private final ServiceHost<GpuService> process;
    private final Deque<Duration> crashes = new ArrayDeque<>();
    private GpuMode mode = GpuMode.FULL;

    record Restarted(int crashes) implements Reason {
        @Override
        public String why() {
            return "the GPU process died (crash %d), but it held only copies, so a new one starts and each compositor submits its frame again"
                    .formatted(crashes);
        }
    }

    record FellBack(int crashes) implements Reason {
        @Override
        public String why() {
            return "the GPU process has died %d times in quick succession, so the next one draws in a simpler mode, without smoothing"
                    .formatted(crashes);
        }
    }

    GpuProcessHost(Environment environment, ServiceHost<GpuService> process, Consumer<GpuService> onLaunch) {
        this.environment = environment;
        this.process = process;
        process.onLaunch(service -> onLaunch.accept(service.get()));
        process.onExit(() -> {
            didCrash();
            process.get();
        });
    }

    boolean isRunning() {
        return process.isRunning();
    }

    /** Starts the process if need be. */
    GpuService service() {
        return process.get().get();
    }

    GpuMode mode() {
        return mode;
    }

    private void didCrash() {
        crashes.removeIf(crash -> environment.now().minus(crash).compareTo(FORGIVEN_AFTER) > 0);
        crashes.add(environment.now());
        boolean fallsBack = crashes.size() >= CRASHES_BEFORE_FALLBACK;
        mode = fallsBack ? GpuMode.BASIC : mode;
        environment
                .tracer()
                .decision(
                        "GpuRestart",
                        fallsBack ? new FellBack(crashes.size()) : new Restarted(crashes.size()),
                        Data.of("mode", mode.name().toLowerCase(Locale.ROOT)));
    }
}

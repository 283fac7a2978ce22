package dev.cutaway.internal.simulator.play;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.browser.display.Picture;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.gpu.Overlay;
import dev.cutaway.internal.simulator.steps.StepContext;
import dev.cutaway.internal.simulator.wiring.Wiring;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** Takes the picture of the front tab when a step has ended. No simulated time passes for it. */
final class Screenshots {
    private final Set<String> toldLacks = new HashSet<>();

    /** Empty if the GPU process died meanwhile. What the machine cannot draw becomes a warning, once. */
    Optional<Picture> take(Wiring wiring, StepContext context) {
        CompletableFuture<Picture> taken = new CompletableFuture<>();
        wiring.simulation().withoutSeed(() -> {
            context.act(() -> wiring.browser().window().capture(picture -> {
                picture.lacks().stream()
                        .filter(toldLacks::add)
                        .forEach(lack -> wiring.simulation().browser().tracer().warning("picture", lack));
                taken.complete(picture);
            }));
            wiring.simulation().runUntilIdle();
        });
        return Optional.ofNullable(taken.getNow(null));
    }

    static StepReport addTo(StepReport step, Picture picture) {
        StepReport pictured = picture.png().map(step::withScreenshot).orElse(step);
        return new StepReport(pictured.json()
                .with(
                        "overlays",
                        picture.overlays().stream().map(Screenshots::describe).toList()));
    }

    private static JsonObject describe(Overlay overlay) {
        Rect rect = overlay.rect().snapped();
        return JsonObject.empty()
                .with("kind", overlay.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .with("x", (long) rect.x())
                .with("y", (long) rect.y())
                .with("width", (long) rect.width())
                .with("height", (long) rect.height())
                .with("process", overlay.process())
                .with("label", overlay.label());
    }
}

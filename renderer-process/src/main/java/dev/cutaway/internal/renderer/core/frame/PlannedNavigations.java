package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;

/**
 * The navigations of a frame that wait for a task of their own: <a href="https://html.spec.whatwg.org/multipage/form-control-infrastructure.html#plan-to-navigate">a form's</a>, and
 * {@code javascript:} URLs. As in Chromium, a later navigation to another document overtakes them, and a {@code javascript:} URL overtakes nothing.
 */
final class PlannedNavigations {
    private record Plan(Window initiator, Url url, Window runsIn, Runnable start) {}

    private final List<Plan> waiting = new ArrayList<>();

    /** @param runsIn the window whose task it is */
    void add(Window initiator, Url url, Window runsIn, Runnable start) {
        Plan plan = new Plan(initiator, url, runsIn, start);
        waiting.add(plan);
        runsIn.post(() -> {
            if (waiting.remove(plan)) {
                start.run();
            }
        });
    }

    void cancel(String cause) {
        waiting.removeIf(plan -> plan.runsIn().isDetached());
        waiting.forEach(plan -> plan.initiator().decided("NavigationCancelled", new Overtaken(plan.url(), cause)));
        waiting.clear();
    }

    record Overtaken(Url url, String cause) implements Reason {
        @Override
        public String why() {
            return "the navigation to %s was still waiting for its task when %s".formatted(url, cause);
        }
    }
}

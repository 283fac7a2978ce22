package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A document's <a href="https://html.spec.whatwg.org/#lazy-load-intersection-observer">elements that wait</a> to come near its viewport. */
public final class LazyLoading {
    /** Chromium's distance for frames on a fast connection, in pixels. */
    private static final double MARGIN = 2500;

    private final Map<Element, Runnable> waiting = new LinkedHashMap<>();
    private final Runnable observer = this::check;

    private LazyLoading() {}

    public static void watch(Element element, Runnable task) {
        LazyLoading lazy = element.document().supplements().get(LazyLoading.class, LazyLoading::new);
        lazy.waiting.put(element, task);
        FrameView.of(element.document())
                .ifPresentOrElse(view -> view.callbacks().addObserver(lazy.observer), task);
    }

    private void check() {
        waiting.keySet().removeIf(element -> !element.isConnected());
        for (Element element : List.copyOf(waiting.keySet())) {
            if (Measured.of(element, Trigger.BROWSER)
                    .filter(LazyLoading::isNear)
                    .isPresent()) {
                element.document().scope().post(Objects.requireNonNull(waiting.remove(element)));
            }
        }
    }

    private static boolean isNear(Measured element) {
        Rect box = element.clientRect();
        Size viewport = element.view().size(Trigger.BROWSER);
        return box.bottom() >= -MARGIN
                && box.y() <= viewport.height() + MARGIN
                && box.right() >= -MARGIN
                && box.x() <= viewport.width() + MARGIN;
    }
}

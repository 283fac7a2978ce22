package dev.cutaway.internal.renderer.rendering.widget;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.input.WidgetHost;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.view.ShownPart;
import dev.cutaway.ipc.Remote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Carries the shown part of frames from process to process. Few frames need it, so only those that ask are told. */
final class FrameClips {
    private final Remote<WidgetHost> browser;
    private final Function<FrameId, Optional<Element>> iframeOf;
    private final Map<FrameId, Rect> told = new LinkedHashMap<>();
    private @Nullable Rect own;
    private boolean asked;

    FrameClips(Remote<WidgetHost> browser, Function<FrameId, Optional<Element>> iframeOf) {
        this.browser = browser;
        this.iframeOf = iframeOf;
    }

    Optional<Rect> own() {
        if (!asked) {
            asked = true;
            browser.get().watchShownPart();
        }
        return Optional.ofNullable(own);
    }

    void setOwn(Rect part) {
        own = part;
    }

    /** The child may have a new document, which knows nothing yet. */
    void watch(FrameId child) {
        told.remove(child);
        tell(child);
    }

    void tellChanges() {
        List.copyOf(told.keySet()).forEach(this::tell);
    }

    private void tell(FrameId child) {
        Rect part = iframeOf.apply(child).map(ShownPart::of).orElse(null);
        if (part == null) {
            told.remove(child);
        } else if (!part.equals(told.put(child, part))) {
            browser.get().childFrameShown(child, part);
        }
    }
}

package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.rendering.css.MediaQuery;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/cssom-view/#the-mediaquerylist-interface">A media query</a> that says when its answer changes. */
@WebInterface(value = "MediaQueryList", handlers = "change")
public final class MediaQueryList extends EventTarget {
    private final DocumentScope window;
    private final String media;
    private final Runnable observer = this::announceChange;
    private boolean announced;

    MediaQueryList(DocumentScope window, String media) {
        this.window = window;
        this.media = media;
    }

    @Getter
    String media() {
        return media;
    }

    @Getter
    boolean matches() {
        return MediaQuery.parse(media).matches(WindowView.size(window));
    }

    @Operation("addListener")
    void addChangeListener(@Nullable JsObject callback) {
        addEventListener("change", callback, Optional.empty());
    }

    @Operation("removeListener")
    void removeChangeListener(@Nullable JsObject callback) {
        removeEventListener("change", callback, Optional.empty());
    }

    @Override
    protected void listenersChanged(String type) {
        announced = matches();
        FrameView.of(window.document()).ifPresent(view -> view.callbacks().addObserver(observer));
    }

    private void announceChange() {
        if (matches() != announced) {
            announced = !announced;
            dispatch(new MediaQueryListEvent(media, announced));
        }
    }
}

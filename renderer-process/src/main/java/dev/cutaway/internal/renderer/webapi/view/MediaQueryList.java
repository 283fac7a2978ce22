package dev.cutaway.internal.renderer.webapi.view;

import dev.cutaway.internal.renderer.css.MediaQuery;
import dev.cutaway.internal.renderer.dom.DocumentScope;
import dev.cutaway.internal.renderer.events.EventTarget;
import dev.cutaway.internal.renderer.script.Callback;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
import dev.cutaway.internal.renderer.view.FrameView;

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
    void addChangeListener(Callback callback) {
        addListener("change", event -> callback.call(this, event));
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

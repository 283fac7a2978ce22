package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.navigation.ScrollState;
import org.jspecify.annotations.Nullable;

/** Keeps the viewport's offset in the document's history entry, and goes back there on a reload or a traversal. */
final class ScrollMemory {
    private final Window window;
    private ScrollState state = ScrollState.INITIAL;
    /** Where a page that is still loading has to get to, as it grows. */
    private @Nullable Point awaited;

    ScrollMemory(Window window) {
        this.window = window;
    }

    boolean isManual() {
        return state.manual();
    }

    void setManual(boolean manual) {
        remember(new ScrollState(state.offset(), manual));
    }

    void didScroll(Point offset) {
        awaited = null;
        remember(new ScrollState(offset, state.manual()));
    }

    void didCommit(ScrollState saved) {
        state = new ScrollState(Point.ZERO, saved.manual());
        awaited = saved.offset().isZero() ? null : saved.offset();
    }

    void didFinishParsing() {
        if (awaited == null) {
            window.view().ifPresent(DocumentView::scrollToFragment);
        }
        restoreAwaited();
    }

    /** Images may have made the page tall enough only now. */
    void didLoad() {
        restoreAwaited();
        awaited = null;
    }

    void didTraverse(ScrollState saved) {
        state = new ScrollState(state.offset(), saved.manual());
    }

    void restore(ScrollState saved) {
        if (!saved.manual() && !saved.offset().equals(state.offset())) {
            window.view().ifPresent(view -> view.scrollViewportTo(saved.offset()));
        }
    }

    private void restoreAwaited() {
        Point offset = awaited;
        if (offset != null && !state.manual()) {
            window.view().ifPresent(view -> view.scrollViewportTo(offset));
            awaited = offset;
        }
    }

    private void remember(ScrollState next) {
        if (!next.equals(state) && !window.isDetached()) {
            state = next;
            window.renderFrame().navigation().didUpdateScrollState(next);
        }
    }
}

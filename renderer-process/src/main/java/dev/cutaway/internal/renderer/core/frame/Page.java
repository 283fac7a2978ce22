package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.PageState;
import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.frame.WindowWish;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.navigation.HistoryPosition;
import java.time.Duration;

/** What the frames of one tab share. */
final class Page {

    private final Background background = new Background();
    private HistoryPosition position = new HistoryPosition(0, 0);
    private WindowPlacement placement = WindowPlacement.mainWindow(new Size(0, 0));
    private boolean visible = true;
    private boolean firesFreeze;
    private boolean closing;

    void update(PageState state, Duration now) {
        position = state.position();
        visible = state.visible();
        background.setVisible(visible, now);
        firesFreeze = state.firesFreeze();
        placement = state.placement();
    }

    WindowPlacement placement() {
        return placement;
    }

    /** A script sees its window move before the browser has heard of it. */
    void grant(WindowWish wish) {
        placement = placement.granting(wish);
    }

    HistoryPosition position() {
        return position;
    }

    void setPosition(HistoryPosition position) {
        this.position = position;
    }

    /** A script sees its own new entry before the browser has heard of it. */
    void didPushEntry() {
        position = position.afterPush();
    }

    boolean isVisible() {
        return visible;
    }

    Background background() {
        return background;
    }

    boolean firesFreeze() {
        return firesFreeze;
    }

    boolean isClosing() {
        return closing;
    }

    void markClosing() {
        closing = true;
    }
}

package dev.cutaway.internal.protocol.frame;

import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.protocol.geometry.Size;
import java.util.Optional;

/**
 * Where a tab is on the screen. The main window fills the screen, and no window has a border.
 *
 * @param ownWindow whether it is a popup window, which stays visible beside the main one
 * @param hasBars what its {@code BarProp} objects say
 */
public record WindowPlacement(Size screen, Rect bounds, boolean ownWindow, boolean hasBars) {
    private static final int SMALLEST_SIDE = 100;

    public static WindowPlacement mainWindow(Size screen) {
        return new WindowPlacement(screen, screen.atOrigin(), false, true);
    }

    public WindowPlacement asPopup(WindowWish wish, boolean keepsBars) {
        return new WindowPlacement(screen, bounds, true, keepsBars).granting(wish);
    }

    /** A page can place only a popup, and can neither shrink it to nothing nor push it off the screen. */
    public WindowPlacement granting(WindowWish wish) {
        if (!ownWindow) {
            return this;
        }
        double width = clamp(wish.width(), bounds.width(), SMALLEST_SIDE, screen.width());
        double height = clamp(wish.height(), bounds.height(), SMALLEST_SIDE, screen.height());
        double left = clamp(wish.left(), bounds.x(), 0, screen.width() - width);
        double top = clamp(wish.top(), bounds.y(), 0, screen.height() - height);
        return new WindowPlacement(screen, new Rect(left, top, width, height), true, hasBars);
    }

    private static double clamp(Optional<Integer> wanted, double current, double least, double most) {
        return Math.min(most, Math.max(least, wanted.isPresent() ? wanted.get() : current));
    }
}

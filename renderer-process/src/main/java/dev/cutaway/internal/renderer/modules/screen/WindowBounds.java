package dev.cutaway.internal.renderer.modules.screen;

import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.frame.WindowWish;
import dev.cutaway.internal.protocol.geometry.Rect;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** <a href="https://drafts.csswg.org/cssom-view/#extensions-to-the-window-interface">Where a window is</a> on the screen. */
@PartialInterface(Window.class)
final class WindowBounds {
    private WindowBounds() {}

    @Getter
    static Screen screen(Window self) {
        return self.supplements().get(Screen.class, () -> new Screen(self));
    }

    @Getter
    static int screenX(Window self) {
        return (int) bounds(self).x();
    }

    @Getter
    static int screenY(Window self) {
        return (int) bounds(self).y();
    }

    @Getter
    static int screenLeft(Window self) {
        return screenX(self);
    }

    @Getter
    static int screenTop(Window self) {
        return screenY(self);
    }

    @Getter
    static int outerWidth(Window self) {
        return (int) bounds(self).width();
    }

    @Getter
    static int outerHeight(Window self) {
        return (int) bounds(self).height();
    }

    @Operation
    static void moveTo(Window self, int x, int y) {
        self.place(WindowWish.position(x, y));
    }

    @Operation
    static void moveBy(Window self, int x, int y) {
        moveTo(self, (int) (bounds(self).x() + x), (int) (bounds(self).y() + y));
    }

    @Operation
    static void resizeTo(Window self, int width, int height) {
        self.place(WindowWish.size(width, height));
    }

    @Operation
    static void resizeBy(Window self, int x, int y) {
        resizeTo(self, (int) (bounds(self).width() + x), (int) (bounds(self).height() + y));
    }

    private static Rect bounds(Window window) {
        return window.placement().map(WindowPlacement::bounds).orElse(Rect.EMPTY);
    }
}

package dev.cutaway.internal.renderer.modules.screen;

import dev.cutaway.internal.protocol.frame.WindowPlacement;
import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.frame.Window;

/** The <a href="https://drafts.csswg.org/cssom-view/#the-screen-interface">screen</a>, which is as large as the scenario's viewport. */
@WebInterface("Screen")
final class Screen extends PlatformObject {
    private static final int BITS_PER_PIXEL = 24;

    private final Window window;

    Screen(Window window) {
        this.window = window;
    }

    @Getter
    int width() {
        return (int) size().width();
    }

    @Getter
    int height() {
        return (int) size().height();
    }

    @Getter
    int availWidth() {
        return width();
    }

    @Getter
    int availHeight() {
        return height();
    }

    @Getter
    int colorDepth() {
        return BITS_PER_PIXEL;
    }

    @Getter
    int pixelDepth() {
        return BITS_PER_PIXEL;
    }

    private Size size() {
        return window.placement().map(WindowPlacement::screen).orElse(new Size(0, 0));
    }
}

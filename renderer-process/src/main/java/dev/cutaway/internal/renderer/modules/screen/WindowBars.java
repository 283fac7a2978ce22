package dev.cutaway.internal.renderer.modules.screen;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.frame.Window;
import java.util.HashMap;
import java.util.Map;

/** A window's bars, and the text of its status bar, which no browser shows any more. */
@PartialInterface(Window.class)
final class WindowBars {
    private final Map<String, BarProp> bars = new HashMap<>();
    private String status = "";

    private WindowBars() {}

    private static WindowBars of(Window window) {
        return window.supplements().get(WindowBars.class, WindowBars::new);
    }

    private static BarProp bar(Window window, String name) {
        return of(window).bars.computeIfAbsent(name, unused -> new BarProp(window));
    }

    @Getter
    static BarProp locationbar(Window self) {
        return bar(self, "locationbar");
    }

    @Getter
    static BarProp menubar(Window self) {
        return bar(self, "menubar");
    }

    @Getter
    static BarProp personalbar(Window self) {
        return bar(self, "personalbar");
    }

    @Getter
    static BarProp scrollbars(Window self) {
        return bar(self, "scrollbars");
    }

    @Getter
    static BarProp statusbar(Window self) {
        return bar(self, "statusbar");
    }

    @Getter
    static BarProp toolbar(Window self) {
        return bar(self, "toolbar");
    }

    @Getter
    static String status(Window self) {
        return of(self).status;
    }

    @Setter
    static void setStatus(Window self, String text) {
        of(self).status = text;
    }
}

package dev.cutaway.internal.renderer.modules.pictureinpicture;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventTarget;

/** <a href="https://w3c.github.io/picture-in-picture/#interface-picture-in-picture-window">The window's size</a>, which is zero once it has closed. */
@WebInterface(value = "PictureInPictureWindow", handlers = "resize")
final class PictureInPictureWindow extends EventTarget {
    private Size size = new Size(0, 0);

    void setSize(Size next) {
        size = next;
    }

    @Getter
    int width() {
        return (int) size.width();
    }

    @Getter
    int height() {
        return (int) size.height();
    }
}

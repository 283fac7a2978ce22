package dev.cutaway.internal.renderer.modules.pictureinpicture;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;

/** A video <a href="https://w3c.github.io/picture-in-picture/#event-types">has entered or left</a> the floating window. */
@WebInterface("PictureInPictureEvent")
final class PictureInPictureEvent extends Event {
    private final PictureInPictureWindow window;

    PictureInPictureEvent(String type, EventInit init, PictureInPictureWindow window) {
        super(type, init);
        this.window = window;
    }

    @Constructor
    PictureInPictureEvent(String type, Dictionary init) {
        this(
                type,
                EventInit.of(init),
                init.object("pictureInPictureWindow", PictureInPictureWindow.class)
                        .orElseThrow());
    }

    @Getter
    PictureInPictureWindow pictureInPictureWindow() {
        return window;
    }
}

package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;

/** Says that a media query's answer has changed. */
@WebInterface("MediaQueryListEvent")
public final class MediaQueryListEvent extends Event {
    private final String media;
    private final boolean matches;

    MediaQueryListEvent(String media, boolean matches) {
        super("change");
        this.media = media;
        this.matches = matches;
    }

    @Getter
    String media() {
        return media;
    }

    @Getter
    boolean matches() {
        return matches;
    }
}

package dev.cutaway.internal.renderer.webapi.view;

import dev.cutaway.internal.renderer.events.Event;
import dev.cutaway.internal.renderer.script.idl.Getter;
import dev.cutaway.internal.renderer.script.idl.WebInterface;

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

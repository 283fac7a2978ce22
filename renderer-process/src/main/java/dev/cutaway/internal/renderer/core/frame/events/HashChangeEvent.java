package dev.cutaway.internal.renderer.core.frame.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.web.url.Url;

/** Says that a navigation has changed the fragment and kept the document. */
@WebInterface("HashChangeEvent")
public final class HashChangeEvent extends Event {
    private final String oldUrl;
    private final String newUrl;

    public HashChangeEvent(Url oldUrl, Url newUrl) {
        super("hashchange");
        this.oldUrl = oldUrl.href();
        this.newUrl = newUrl.href();
    }

    @Constructor
    HashChangeEvent(String type, Dictionary init) {
        super(type, init);
        oldUrl = init.string("oldURL").orElse("");
        newUrl = init.string("newURL").orElse("");
    }

    @Getter("oldURL")
    String oldUrl() {
        return oldUrl;
    }

    @Getter("newURL")
    String newUrl() {
        return newUrl;
    }
}

package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import java.util.Optional;

/** An <a href="https://html.spec.whatwg.org/#the-audio-element">audio element</a>. */
@WebInterface("HTMLAudioElement")
public final class HtmlAudioElement extends HtmlMediaElement {
    public HtmlAudioElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Constructor("Audio")
    static HtmlAudioElement create(@Current DocumentScope window, Optional<String> src) {
        HtmlAudioElement audio = new HtmlAudioElement(window.document(), QualifiedName.html("audio"));
        audio.setAttribute("preload", "auto");
        src.ifPresent(url -> audio.setAttribute("src", url));
        return audio;
    }
}

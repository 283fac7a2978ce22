package dev.cutaway.internal.renderer.media.element;

import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.DocumentScope;
import dev.cutaway.internal.renderer.dom.QualifiedName;
import dev.cutaway.internal.renderer.script.idl.Constructor;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.WebInterface;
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

package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Document;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** When a document <a href="https://html.spec.whatwg.org/#document-load-timing-info">passed each stage</a> of its life. Only the first passing counts, so {@code document.open} changes nothing. */
public final class DocumentTiming {
    /** The stages, in their order. */
    public enum Stage {
        RESPONSE_END,
        DOM_LOADING,
        DOM_INTERACTIVE,
        CONTENT_LOADED_START,
        CONTENT_LOADED_END,
        DOM_COMPLETE,
        LOAD_START,
        LOAD_END,
        UNLOAD_START,
        UNLOAD_END
    }

    private final Document document;
    private final Map<Stage, Duration> moments = new EnumMap<>(Stage.class);
    private Runnable onLoaded = () -> {};

    private DocumentTiming(Document document) {
        this.document = document;
    }

    public static DocumentTiming of(Document document) {
        return document.supplements().get(DocumentTiming.class, () -> new DocumentTiming(document));
    }

    public Optional<Duration> moment(Stage stage) {
        return Optional.ofNullable(moments.get(stage));
    }

    public void mark(Stage stage) {
        if (moments.putIfAbsent(stage, document.scope().moment()) == null && stage == Stage.LOAD_END) {
            onLoaded.run();
        }
    }

    /** For the window's performance timeline, which is the only listener. */
    public void whenLoaded(Runnable listener) {
        onLoaded = listener;
    }
}

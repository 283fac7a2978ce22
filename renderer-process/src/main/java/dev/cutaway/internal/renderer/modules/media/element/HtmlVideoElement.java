package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.protocol.media.MediaToken;
import dev.cutaway.internal.protocol.media.PlayerClient;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.Numbers;
import dev.cutaway.internal.renderer.core.html.SurfaceOwner;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A <a href="https://html.spec.whatwg.org/#the-video-element">video element</a>. This process knows its size, and never its pixels. */
@WebInterface("HTMLVideoElement")
public final class HtmlVideoElement extends HtmlMediaElement implements SurfaceOwner {
    public HtmlVideoElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public Optional<MediaToken> surface() {
        return playback()
                .link()
                .map(PlayerLink::surface)
                .filter(unused -> pictureSize().isPresent());
    }

    @Override
    public Optional<Size> pictureSize() {
        return playback()
                .link()
                .flatMap(PlayerLink::pictureSize)
                .filter(size -> !size.atOrigin().isEmpty());
    }

    @Getter
    double videoWidth() {
        return pictureSize().map(Size::width).orElse(0.0);
    }

    @Getter
    double videoHeight() {
        return pictureSize().map(Size::height).orElse(0.0);
    }

    @Getter
    int width() {
        return Numbers.integer(this, "width").orElse(0);
    }

    @Setter
    void setWidth(int width) {
        setAttribute("width", Integer.toString(width));
    }

    @Getter
    int height() {
        return Numbers.integer(this, "height").orElse(0);
    }

    @Setter
    void setHeight(int height) {
        setAttribute("height", Integer.toString(height));
    }

    /** https://w3c.github.io/media-playback-quality/ */
    @Operation
    Map<String, Number> getVideoPlaybackQuality() {
        Optional<PlayerClient.Progress> progress = playback().link().map(PlayerLink::progress);
        Map<String, Number> quality = new LinkedHashMap<>();
        quality.put("creationTime", document().scope().now());
        quality.put(
                "totalVideoFrames",
                progress.map(PlayerClient.Progress::decodedFrames).orElse(0));
        quality.put(
                "droppedVideoFrames",
                progress.map(PlayerClient.Progress::droppedFrames).orElse(0));
        return quality;
    }
}

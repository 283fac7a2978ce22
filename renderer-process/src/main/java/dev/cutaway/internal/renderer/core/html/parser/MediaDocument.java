package dev.cutaway.internal.renderer.core.html.parser;

import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.html.HtmlImageElement;
import dev.cutaway.internal.renderer.core.loader.Resource;
import dev.cutaway.internal.web.mime.MimeType;
import java.io.ByteArrayOutputStream;
import java.util.Optional;

/** Shows a response that is <a href="https://html.spec.whatwg.org/#read-media">an image, a video or a sound</a> as the only element of a body. */
final class MediaDocument {
    private final Document document;
    private final MimeType type;
    private final ByteArrayOutputStream picture = new ByteArrayOutputStream();

    private MediaDocument(Document document, MimeType type) {
        this.document = document;
        this.type = type;
    }

    static Optional<MediaDocument> of(Document document, MimeType type) {
        return (type.isImage() && !type.isXml()) || type.isAudioOrVideo()
                ? Optional.of(new MediaDocument(document, type))
                : Optional.empty();
    }

    /** As in Chromium, an image is made of the response itself, and a player asks for the URL again. */
    void append(byte[] bytes) {
        if (type.isImage()) {
            picture.writeBytes(bytes);
        }
    }

    void finish() {
        document.body().ifPresent(body -> body.appendChild(type.isImage() ? image() : player()));
    }

    private Element image() {
        HtmlImageElement image = (HtmlImageElement) document.createElement(QualifiedName.html("img"));
        image.show(new Resource(ResponseHead.local(document.url(), type, picture.size()), picture.toByteArray()));
        return image;
    }

    /** Chromium plays sound in a video element too. */
    private Element player() {
        Element source = document.createElement(QualifiedName.html("source"));
        source.setAttribute("src", document.url().href());
        source.setAttribute("type", type.essence());
        Element video = document.createElement(QualifiedName.html("video"));
        video.setAttribute("controls", "");
        video.setAttribute("autoplay", "");
        video.appendChild(source);
        return video;
    }
}

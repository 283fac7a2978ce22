package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;

/** What a worker may know of a document or of another worker. The URL is the one that it was created with. */
public record ClientInfo(String id, Url url, Type type, FrameType frameType, boolean visible, boolean focused)
        implements MessageSource {
    /** https://w3c.github.io/ServiceWorker/#enumdef-clienttype */
    public enum Type {
        WINDOW,
        WORKER,
        SHAREDWORKER
    }

    /** https://w3c.github.io/ServiceWorker/#enumdef-frametype */
    public enum FrameType {
        AUXILIARY,
        TOP_LEVEL,
        NESTED,
        NONE
    }
}

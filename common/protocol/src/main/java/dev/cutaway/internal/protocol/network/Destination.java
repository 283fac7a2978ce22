package dev.cutaway.internal.protocol.network;

import java.util.Locale;

/** What a response is for: https://fetch.spec.whatwg.org/#concept-request-destination */
public enum Destination {
    /** {@code fetch}, XMLHttpRequest and beacons. */
    EMPTY,
    DOCUMENT,
    IFRAME,
    FRAME,
    OBJECT,
    SCRIPT,
    STYLE,
    IMAGE,
    FONT,
    AUDIO,
    VIDEO,
    EMBED,
    WORKER,
    SHAREDWORKER,
    SERVICEWORKER,
    REPORT,
    TRACK,
    MANIFEST,
    JSON,
    /** FedCM's requests, which only the browser makes. */
    WEBIDENTITY;

    /** As {@code Request.destination} spells it. */
    public String keyword() {
        return this == EMPTY ? "" : name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is for an object or an embed element. */
    public boolean isEmbedded() {
        return this == OBJECT || this == EMBED;
    }

    public boolean isScript() {
        return this == SCRIPT || isWorker();
    }

    /** Whether it is the main script of a worker of any kind. */
    public boolean isWorker() {
        return this == WORKER || this == SHAREDWORKER || this == SERVICEWORKER;
    }

    /** The default value of the {@code Accept} header. */
    public String accept() {
        return switch (this) {
            case DOCUMENT, IFRAME, FRAME, OBJECT, EMBED ->
                "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
            case IMAGE -> "image/png,image/svg+xml,image/*;q=0.8,*/*;q=0.5";
            case JSON -> "application/json,*/*;q=0.5";
            case WEBIDENTITY -> "application/json";
            case STYLE -> "text/css,*/*;q=0.1";
            default -> "*/*";
        };
    }
}

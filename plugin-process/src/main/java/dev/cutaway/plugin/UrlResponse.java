package dev.cutaway.plugin;

/** What a URL gave. Only Cutaway implements it. */
public interface UrlResponse {
    /** The HTTP status, or 0 if there was no response that the page may read. */
    int status();

    /** The body. */
    byte[] body();
}

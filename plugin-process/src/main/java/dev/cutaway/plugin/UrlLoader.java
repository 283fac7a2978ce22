package dev.cutaway.plugin;

import java.util.Map;

/** A load whose body comes piece by piece. Only Cutaway implements it. */
public interface UrlLoader {
    /** Hears of one load, in the order of these methods. Unless it is cancelled, the last call is {@code onEnd} or {@code onError}. */
    interface Listener {
        /** So many bytes of the request's body have been sent. */
        default void onUploadProgress(long sent, long total) {}

        /**
         * The response has begun.
         *
         * @param url where the redirects have led
         * @param headers those that the page may read, with names in lower case
         */
        default void onResponse(int status, String url, Map<String, String> headers) {}

        /**
         * The next piece of the body, of at most 64 KiB.
         *
         * @param received the bytes so far, with these
         * @param total the body's length, or -1 if the server has not told it
         */
        default void onData(byte[] data, long received, long total) {}

        /** The body is complete. */
        default void onEnd() {}

        /** The request was refused, there was no response that the page may read, or the body broke off. */
        default void onError(String cause) {}
    }

    /** The listener hears nothing until {@link #resume}, and the server is held back once the buffers between are full. */
    void pause();

    /** Goes on after {@link #pause}. */
    void resume();

    /** Ends the load. The listener hears no more. */
    void cancel();
}

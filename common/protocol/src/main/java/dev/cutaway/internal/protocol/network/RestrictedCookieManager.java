package dev.cutaway.internal.protocol.network;

import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Sync;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Renderer to network service: the cookies that one document's scripts may see. A URL of another origin is a bad
 * message, and an HttpOnly cookie never leaves the network service this way.
 */
@IpcInterface
public interface RestrictedCookieManager {
    @Sync
    CompletableFuture<List<Cookie>> getAllForUrl(Url url);

    /** Replies whether the cookie was accepted. It waits, so that a request made next sees the cookie. */
    @Sync
    CompletableFuture<Boolean> setCookieFromString(Url url, CookieLine line);

    void addChangeListener(Url url, PendingRemote<CookieChangeListener> listener);

    /** Text in the syntax of {@code Set-Cookie}, which prints without its value. */
    record CookieLine(String text) {
        @Override
        public String toString() {
            return text.substring(0, text.indexOf('=') + 1) + "…";
        }
    }
}

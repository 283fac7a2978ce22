package dev.cutaway.internal.renderer.modules.streams;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.core.blob.Blob;
import dev.cutaway.internal.renderer.core.loader.ResponseBody;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** A byte stream that Java fills. What has come waits here until it is read, so a later error loses none of it. */
public final class ByteFeed {
    /** So much is taken before anybody reads, which lets an ordinary response end although it is ignored. */
    private static final int READ_AHEAD = 512 * 1024;

    private final Realm realm;
    private final ByteController controller;
    private final Deque<byte[]> chunks = new ArrayDeque<>();
    private final @Nullable ResponseBody body;
    private @Nullable Runnable ending;
    private long waiting;
    private boolean stopped;

    private ByteFeed(Realm realm, @Nullable ResponseBody body) {
        this.realm = realm;
        this.body = body;
        Promises promises = new Promises(realm);
        controller = ByteController.create(promises);
        realm.runAsScript(() ->
                controller.start(new Source(() -> promises.run(this::deliver), reason -> promises.run(this::stop))));
    }

    public static ByteFeed of(Realm realm, byte[] bytes) {
        ByteFeed feed = new ByteFeed(realm, null);
        feed.add(bytes);
        feed.end(feed.controller::finish);
        return feed;
    }

    static ByteFeed of(Realm realm, Blob blob) {
        ByteFeed feed = new ByteFeed(realm, null);
        blob.source()
                .whenReadable(
                        () -> {
                            if (!feed.stopped) {
                                feed.add(blob.bytes());
                                feed.end(feed.controller::finish);
                            }
                        },
                        error -> feed.abort(realm.toJs(error)));
        return feed;
    }

    /** Reads no faster than the stream's reader does, and closes the body if that cancels. */
    public static ByteFeed from(Realm realm, ResponseBody body) {
        ByteFeed feed = new ByteFeed(realm, body);
        body.read(
                feed::add,
                () -> feed.end(feed.controller::finish),
                error -> feed.end(() -> feed.abort(realm.toJs(
                        error == NetError.ERR_ABORTED
                                ? DomException.abort("The user aborted a request.")
                                : JsError.type("network error")))));
        return feed;
    }

    public ReadableStream stream() {
        return controller.stream;
    }

    /** Errors the stream at once. */
    public void abort(JsValue reason) {
        stop();
        realm.runAsScript(() -> controller.error(reason));
    }

    private void add(byte[] chunk) {
        if (chunk.length == 0) {
            return;
        }
        chunks.add(chunk);
        waiting += chunk.length;
        if (body != null && waiting >= READ_AHEAD) {
            body.pause();
        }
        realm.runAsScript(this::deliver);
    }

    private void end(Runnable how) {
        ending = how;
        realm.runAsScript(this::deliver);
    }

    private void deliver() {
        if (!chunks.isEmpty() && controller.wantsChunk()) {
            byte[] chunk = chunks.remove();
            waiting -= chunk.length;
            if (body != null && waiting < READ_AHEAD) {
                body.resume();
            }
            controller.enqueue(realm.construct("Uint8Array", (Object) chunk));
        }
        if (chunks.isEmpty() && ending != null) {
            ending.run();
        }
    }

    private void stop() {
        stopped = true;
        chunks.clear();
        ending = null;
        if (body != null) {
            body.close();
        }
    }
}

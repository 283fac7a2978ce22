package dev.cutaway.internal.cli.serve;

import dev.cutaway.internal.webdriver.http.LoopbackServer;
import java.io.IOException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The HTTP server in front of a {@link LiveBrowser}. It listens on loopback only. */
public final class LiveServer implements AutoCloseable {
    private static final int LARGEST_REQUEST_BYTES = 16 * 1024 * 1024;

    private final Gate gate = new Gate();
    private final ExecutorService browserThread = Executors.newSingleThreadExecutor();
    private final ScheduledExecutorService sideThread = Executors.newSingleThreadScheduledExecutor();
    private final AtomicBoolean noticing = new AtomicBoolean();
    private final LoopbackServer http;

    private LiveServer(int port, LiveBrowser browser) throws IOException {
        http = new LoopbackServer(
                port, LARGEST_REQUEST_BYTES, () -> new Routes(gate, browser, browserThread, sideThread));
    }

    /** Port 0 means any free one. */
    public static LiveServer listen(int port, LiveBrowser browser) throws IOException {
        LiveServer server = new LiveServer(port, browser);
        server.watchProcesses(browser);
        return server;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // it ends with its thread
    private void watchProcesses(LiveBrowser browser) {
        Runnable look = () -> {
            if (browser.measure() && noticing.compareAndSet(false, true)) {
                browserThread.execute(() -> {
                    noticing.set(false);
                    browser.noticeDeaths();
                });
            }
        };
        sideThread.scheduleWithFixedDelay(look, 0, 1, TimeUnit.SECONDS);
    }

    /** The page's address, with the token that admits its holder. */
    public String address() {
        return http.address() + "/?token=" + gate.token();
    }

    public void awaitClose() {
        http.awaitClose();
    }

    @Override
    public void close() {
        sideThread.shutdownNow();
        http.close();
        browserThread.shutdownNow();
    }
}

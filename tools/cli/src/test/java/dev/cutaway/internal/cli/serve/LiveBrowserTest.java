package dev.cutaway.internal.cli.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class LiveBrowserTest {
    @Test
    void runningAgainSendsAnOrderAgainOnlyIfAskedTo() throws IOException {
        List<String> orders = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            orders.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            exchange.sendResponseHeaders(201, -1);
            exchange.close();
        });
        server.start();
        String shop = """
                hosts: {"https://shop.test": "http://127.0.0.1:%d"}
                web:
                  https://shop.test/: |
                    <script>fetch('/order', {method: 'POST', body: crypto.getRandomValues(new Uint8Array(40)).join()})
                      .then(answer => console.log('status', answer.status))</script>
                steps: [open: "https://shop.test/"]
                """.formatted(server.getAddress().getPort());
        try (LiveBrowser browser =
                new LiveBrowser(RunOptions.defaults().withInProcess(true), Optional.empty(), List.of())) {
            browser.start(Scenario.parse(shop, "shop"), Optional.empty());
            assertThat(shown(browser).flag("replays")).isFalse();

            browser.restart(shop, 0, LiveBrowser.Servers.REPLAYED);
            assertThat(shown(browser).flag("replays")).isTrue();
            assertThat(shown(browser).object("run").toString()).contains("status 201");
            assertThat(orders).hasSize(1);

            browser.restart(shop, 0, LiveBrowser.Servers.REACHED);
            assertThat(shown(browser).flag("replays")).isFalse();
            assertThat(orders).hasSize(2).doesNotHaveDuplicates();
        } finally {
            server.stop(0);
        }
    }

    @Test
    void theEditorCannotNameAServerElsewhereAndTheOldBrowserStays() {
        try (LiveBrowser browser =
                new LiveBrowser(RunOptions.defaults().withInProcess(true), Optional.empty(), List.of())) {
            browser.start(Scenario.ofFrameTree("a"), Optional.empty());

            JsonObject answer = browser.restart(
                    "{hosts: {'https://a.test': 'https://far.invalid'}, steps: [back]}",
                    0,
                    LiveBrowser.Servers.REPLAYED);

            assertThat(answer.object("error").string("message")).contains("--allow-host far.invalid");
            assertThat(browser.play("reload").containsKey("error")).isFalse();
        }
    }

    @Test
    void inRealTimeAStepByHandLastsUntilItsTimersHaveFired() {
        RunOptions options = RunOptions.defaults().withInProcess(true).withRealTime(true);
        try (LiveBrowser browser = new LiveBrowser(options, Optional.empty(), List.of())) {
            browser.start(Scenario.ofFrameTree("a"), Optional.empty());

            assertThat(browser.play("eval: setTimeout(() => console.log(6 * 7 + ' rang'), 50)"))
                    .isEmpty();

            assertThat(shown(browser).object("run").toString()).contains("42 rang");
        }
    }

    private static JsonObject shown(LiveBrowser browser) {
        return browser.views().state().object("browser");
    }
}

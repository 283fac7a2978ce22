package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What commands send to a real server, which the test starts on loopback. */
class RealServerCommandsTest {
    /** Each frame and the worker place an order under an id of their own, and the page stamps a request with the time. */
    private static final String SHOP = """
            hosts: {"https://shop.test": "%1$s", "https://ads.test": "%1$s"}
            web:
              https://shop.test/order.js: |
                fetch('/order', {method: 'POST', body: crypto.randomUUID() + Math.random()})
              https://ads.test/order.js: |
                fetch('/order', {method: 'POST', body: crypto.randomUUID() + Math.random()})
              https://ads.test/: <script src=order.js></script>
              https://shop.test/: |
                <script src=order.js></script><iframe src="https://ads.test/"></iframe><iframe src="https://ads.test/"></iframe>
                <script>new Worker('order.js')</script>
            steps:
              - open: https://shop.test/
              - eval: |
                  const count = () => fetch('/count?at=' + Date.now(), {method: 'POST'}).then(r => r.text());
                  count().then(first => count().then(second => console.log(second - first)))
                expect: {console: "1"}
            """;

    private final List<String> orders = new CopyOnWriteArrayList<>();
    private final AtomicInteger counted = new AtomicInteger();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String address = "http://127.0.0.1:" + server.getAddress().getPort();

    @TempDir
    Path folder;

    RealServerCommandsTest() throws IOException {
        server.createContext("/", exchange -> {
            String path = exchange.getRequestURI().getPath();
            if (path.equals("/order")) {
                orders.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            }
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write((path.equals("/count") ? "" + counted.incrementAndGet() : "ok").getBytes(UTF_8));
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"explore --runs 6", "models --in-process", "diff --model process-per-tab"})
    void onlyTheFirstPlayReachesTheServerAndTheOthersHaveAllTheirAnswers(String command) throws IOException {
        Invocation played = cutaway(Stream.concat(Stream.of(command.split(" ")), Stream.of(write("s.yaml", SHOP)))
                .toArray());

        assertThat(played.out() + played.err()).doesNotContain("was not sent");
        assertThat(played.exitCode()).isZero();
        assertThat(orders).hasSize(4);
        assertThat(counted).hasValue(2);
    }

    @Test
    void noTwoRunsDocumentsOrWorkersShareTheirChance() throws IOException {
        Path shop = write("s.yaml", SHOP);

        cutaway("run", shop, "--seed", 1);
        cutaway("run", shop, "--seed", 1);

        assertThat(orders).hasSize(8).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"order('b')", "order('a'); order('a')", "document.cookie = 'user=b'; order('a')"})
    void aRequestThatTheFirstPlayDidNotMakeIsReportedAndNotSent(String second) throws IOException {
        String scenario = """
                hosts: {"https://shop.test": "%s"}
                steps:
                  - open: https://shop.test/
                  - eval: "const order = body => void fetch('/order', {method: 'POST', body}); SCRIPT"
                """;

        Invocation diff = cutaway(
                "diff",
                write("a.yaml", scenario.replace("SCRIPT", "order('a')")),
                write("b.yaml", scenario.replace("SCRIPT", second)));

        assertThat(diff.err()).contains("POST " + address + "/order was not sent");
        assertThat(orders).containsExactly("a");
    }

    @Test
    void aReportDoesNotTellWhatAPagesKeysFollowFrom() throws IOException {
        String report =
                cutaway("run", write("s.yaml", SHOP), "--in-process", "--json").out();

        assertThat(report)
                .contains("chance: Chance(")
                .doesNotContainPattern("chance: (?!Chance.(bits: )?<32 bytes>)[^.]{30}");
    }

    @Test
    void theClockStartsNow() throws IOException {
        Path scenario = write("s.yaml", """
                hosts: {"https://shop.test": "%s"}
                steps: [open: "https://shop.test/", eval: "void fetch('/order', {method: 'POST', body: Date.now()})"]
                """);
        long before = System.currentTimeMillis();

        cutaway("run", scenario, "--in-process");

        assertThat(Long.parseLong(orders.get(0))).isBetween(before, System.currentTimeMillis() + 60_000);
    }

    /** No step asks for the mapped origin, so even a broken guard would send nothing. */
    @ParameterizedTest
    @ValueSource(
            strings = {"run --in-process", "explore --runs 1", "models --model chromium --in-process", "diff --seed 1"})
    void aServerElsewhereNeedsTheUsersWord(String command) throws IOException {
        Path scenario =
                write("s.yaml", "{hosts: {'https://a.test': 'https://far.invalid'}, steps: [open: 'about:blank']}");
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.add(scenario);

        Invocation refused = cutaway(words.toArray());
        words.add("--allow-host=FAR.invalid");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("--allow-host far.invalid");
        assertThat(cutaway(words.toArray()).exitCode()).isZero();
    }

    private Path write(String name, String scenario) throws IOException {
        return Files.writeString(folder.resolve(name), scenario.formatted(address));
    }
}

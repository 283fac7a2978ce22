package dev.cutaway.integration;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Warning;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pages from a real server, which the test starts on loopback, and from a folder. */
class OwnSiteTest {
    private static final String SESSION = "s3ss10n4a7f9c2e";
    private static final String TOKEN = "t0k3n81b6d5e0f3";

    private final List<String> served = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final String address = "http://127.0.0.1:" + server.getAddress().getPort();

    @TempDir
    Path folder;

    OwnSiteTest() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        served.add(exchange.getRequestURI().getPath() + " for "
                + exchange.getRequestHeaders().getFirst("X-Forwarded-Host"));
        exchange.getResponseHeaders().add("Content-Type", "text/html; charset=iso-8859-1");
        exchange.getResponseHeaders().add("X-Frame-Options", "DENY");
        if (exchange.getRequestURI().getPath().equals("/login")) {
            exchange.getResponseHeaders().add("Set-Cookie", "session=" + SESSION + "; Secure");
            exchange.getResponseHeaders().add("Location", address + "/home?access_token=" + TOKEN);
            exchange.sendResponseHeaders(302, -1);
        } else {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody()
                    .write("<script>console.log(`café ${origin} ${document.cookie}`)</script>".getBytes(ISO_8859_1));
        }
        exchange.close();
    }

    @Test
    void aLocalServerAnswersUnderASecureNameAndKeepsItsRedirectsThere() {
        RunReport report = play(
                "{hosts: {'https://app.test': '" + address + "'}, steps: [open: 'https://app.test/login']}",
                options().withShowSecrets(true));

        assertThat(console(report)).containsExactly("café https://app.test session=" + SESSION);
        assertThat(served).containsExactly("/login for app.test", "/home for app.test");
    }

    @Test
    void theReportOfRealTrafficHasNoCookieOrToken() {
        RunReport report = play(
                "{hosts: {'https://app.test': '" + address + "'}, steps: [open: 'https://app.test/login']}", options());

        assertThat(console(report)).singleElement().asString().contains("session=REDACTED");
        assertThat(report.json().toString()).contains("access_token=REDACTED").doesNotContain(SESSION, TOKEN);
        assertThat(report.events())
                .filteredOn(event -> event.kind().equals("message"))
                .map(event -> event.data().string("payload"))
                .containsOnly("REDACTED");
    }

    @Test
    void aSecretThatIsTooLongForAMessagesArgumentsIsHiddenToo() {
        server.createContext("/long", exchange -> {
            exchange.getResponseHeaders().add("Set-Cookie", "id=" + SESSION.repeat(20));
            answer(exchange);
        });

        RunReport report = play(
                "{hosts: {'https://app.test': '" + address
                        + "'}, steps: [open: 'https://app.test/long', eval: 'localStorage.copy = document.cookie']}",
                options());

        assertThat(report.json().toString())
                .containsPattern("id=REDACTED\\d+\\.\\.\\.")
                .doesNotContain(SESSION);
    }

    @Test
    void aServerThatNobodyNamedIsReachedOnlyWithPermission() {
        String scenario =
                "{hosts: {'http://b.test': .}, web: {'http://a.test/': '<img src=\"%s/img\"><iframe src=\"%1$s/frame\"></iframe>'}, steps: [open: 'http://a.test/']}"
                        .formatted(address);

        assertThat(play(scenario, options()).steps().get(0).warnings())
                .map(Warning::kind)
                .containsExactly("not-reached");
        assertThat(served).isEmpty();

        play(scenario, options().withAllowNetwork(true));
        assertThat(served).containsExactlyInAnyOrder("/img for null", "/frame for null");
    }

    @Test
    void aStaleResponseIsRevalidatedAndEachRequestSaysWhereItComesFrom() {
        server.createContext("/data", exchange -> {
            Function<String, String> header = exchange.getRequestHeaders()::getFirst;
            served.add(Stream.of("If-None-Match", "Origin", "Referer", "Sec-Fetch-Site")
                    .map(header)
                    .collect(joining(" ")));
            exchange.getResponseHeaders()
                    .putAll(Map.of(
                            "ETag",
                            List.of("v1"),
                            "Cache-Control",
                            List.of("no-cache"),
                            "Access-Control-Allow-Origin",
                            List.of("*")));
            boolean known = "v1".equals(header.apply("If-None-Match"));
            exchange.sendResponseHeaders(known ? 304 : 200, known ? -1 : 0);
            if (!known) {
                exchange.getResponseBody().write("stock".getBytes(UTF_8));
            }
            exchange.close();
        });

        RunReport report = play("""
    hosts: {'https://api.test': '%s'}
    web:
      https://shop.test/cart: |
        <script type=module>for (const turn of [1, 2]) console.log(await (await fetch('https://api.test/data')).text())</script>
    steps: [open: 'https://shop.test/cart']
    """.formatted(address), options());

        assertThat(console(report)).containsExactly("stock", "stock");
        assertThat(served)
                .containsExactly(
                        "null https://shop.test https://shop.test/ cross-site",
                        "v1 https://shop.test https://shop.test/ cross-site");
    }

    @Test
    void anOverrideTriesOutAFixForARealHeader() {
        String scenario = """
        hosts: {'https://app.test': '%s'}
        web: {'https://shop.test/': '<iframe src="https://app.test/widget"></iframe>'}
        steps: [open: 'https://shop.test/']
        """.formatted(address);

        assertThat(play(scenario, options()).findings()).map(Finding::kind).containsExactly("blocked");
        assertThat(console(play(scenario, options().withHeaderOverride("https://app.test/* X-Frame-Options:"))))
                .containsExactly("café https://app.test ");
    }

    @Test
    void aFolderServesItsOwnFilesAndNoOthers() throws IOException {
        Path site = Files.createDirectories(folder.resolve("dist/docs")).resolveSibling(".");
        Files.writeString(folder.resolve("private.txt"), "outside");
        Files.writeString(site.resolve(".env"), "hidden");
        Files.writeString(site.resolve("docs/index.html"), "docs");
        Files.writeString(site.resolve("index.html"), "<script type=module src=main.mjs></script>");
        Files.writeString(site.resolve("main.mjs"), """
        for (const path of ['/docs', '/..%2Fprivate.txt', '/..%5Cprivate.txt', '/.env', '/%00']) console.log(await (await fetch(path)).text());
        """);

        RunReport report = play("{hosts: {'https://app.test': dist}, steps: [open: 'https://app.test/']}", options());

        assertThat(console(report)).containsExactly("docs", "Not found", "Not found", "Not found", "Not found");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege")
    void noLinkLeadsOutOfAFolder() throws IOException {
        Path site = Files.createDirectories(folder.resolve("dist"));
        Files.createSymbolicLink(site.resolve("link.txt"), Files.writeString(folder.resolve("private.txt"), "outside"));
        Files.createSymbolicLink(site.resolve("up"), folder);

        RunReport report = play("""
                hosts: {'https://app.test': dist}
                steps:
                  - open: https://app.test/
                  - eval: for (const path of ['/link.txt', '/up/private.txt']) fetch(path).then(got => console.log(got.status))
                """, options());

        assertThat(console(report)).containsExactly("404", "404");
        assertThatThrownBy(() -> Scenario.parse("{hosts: {'https://app.test': up}, steps: []}", "s.yaml", site))
                .hasMessageContaining("outside the scenario's folder");
    }

    @Test
    void noKindOfRequestReachesAServerThatNobodyNamed() {
        RunReport report = play("""
                web:
                  http://app.test/redirect: {redirect: '%1$s/redirected'}
                  http://app.test/worker.js: fetch('%1$s/w'); importScripts('%1$s/w.js')
                  http://app.test/: |
                    <link rel=stylesheet href=%1$s/a.css><img src=%1$s/a.png><audio src=%1$s/a.wav></audio>
                    <iframe src=%1$s/frame></iframe><iframe src=/redirect></iframe><iframe name=sink></iframe>
                    <form method=post action=%1$s/form target=sink></form><script src=%1$s/a.js></script>
                    <script>
                      document.forms[0].submit();
                      new Worker('/worker.js');
                      navigator.sendBeacon('%1$s/beacon');
                      Promise.allSettled([fetch('%1$s/'), import('%1$s/m.js')]).then(() => console.log('tried'));
                    </script>
                steps: [open: 'http://app.test/', navigate: '%1$s/']
                """.formatted(address), options());

        assertThat(console(report)).contains("tried");
        assertThat(served).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
      https://app.test: localhost:3000 | did you mean `http://localhost:3000`?
      https://app.test: 3000           | did you mean `http://localhost:3000`?
      https://app.test/api: .          | write `https://app.test`
      app.test: .                      | did you mean `https://app.test/`?
      https://app.test: dsit           | cannot serve `dsit`: no such file or folder
      https://app.test: ../elsewhere   | in or below the scenario's
      """)
    void aWrongMappingIsRefusedWithItsLine(String mapping, String advice) {
        assertThatThrownBy(() -> Scenario.parse("steps: [back]\nhosts:\n  " + mapping, "s.yaml", folder))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        refusal -> assertThat(refusal.getMessage()).contains("s.yaml:3", advice));
    }

    private static RunOptions options() {
        return RunOptions.defaults().withInProcess(true);
    }

    private RunReport play(String yaml, RunOptions options) {
        return Simulator.play(Scenario.parse(yaml, "own-site.yaml", folder), options);
    }

    private static List<String> console(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> step.console().stream())
                .map(ConsoleLine::text)
                .toList();
    }
}

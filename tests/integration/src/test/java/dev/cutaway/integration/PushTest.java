package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Event;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.formats.Scenario;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PushTest {
    private static final RunOptions OPTIONS = RunOptions.defaults().withInProcess(true);
    private static final String WEB = """
        permission: allow
        web:
          https://a.test/: |
            <script>
            log = (...all) => console.log(all.join(' '));
            navigator.serviceWorker.register('/sw.js');
            manager = navigator.serviceWorker.ready.then(ready => ready.pushManager);
            subscribe = (applicationServerKey = 'BP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A8') =>
              manager.then(m => m.subscribe({userVisibleOnly: true, applicationServerKey})).then(made => s = made, e => log(e.name));
            </script>
          https://a.test/next: next
          https://a.test/sw.js: |
            onpush = event => {
              const text = event.data?.text() ?? 'no data';
              console.log('push ' + text);
              if (text == 'endless') event.waitUntil(new Promise(() => {}));
              else if (text != 'quiet') event.waitUntil(registration.showNotification(text, {actions: [{action: 'open', title: 'Open'}]}));
            };
            onnotificationclick = async event => {
              const [page] = await clients.matchAll({includeUncontrolled: true});
              const shown = await (event.action == 'open' ? clients.openWindow('/next') : page.focus());
              console.log(shown.url + ' ' + shown.visibilityState);
              clients.openWindow('/next').catch(error => console.log(error.name));
            };
            onnotificationclose = event => console.log('closed ' + event.notification.title);
            onpushsubscriptionchange = event => console.log('lost ' + new URL(event.oldSubscription.endpoint).host);
        """;
    private static final String SUBSCRIBED = WEB + """
        steps:
          - open: https://a.test/
          - eval: subscribe()
        """;

    @Test
    void aMessageStartsAProcessWithNoTabOpenAndAClickOpensOneWindow() {
        RunReport report = play(SUBSCRIBED + """
              - close
              - wait: 60000
              - {push: "https://a.test/", data: héllo}
              - {notification: héllo, action: open}
              - {notification: héllo, do: close}
              - {push: "https://a.test/", data: quiet}
              - close:
                tab: 2
              - {push: "https://a.test/", data: quiet}
            """, OPTIONS);

        assertThat(console(report))
                .containsExactly(
                        "push héllo",
                        "https://a.test/next visible",
                        "InvalidAccessError",
                        "closed héllo",
                        "push quiet",
                        "push quiet");
        assertThat(report.steps().get(4).tabs()).isEmpty();
        assertThat(report.steps().get(4).events())
                .extracting(Event::name)
                .containsSubsequence("PushServer", "ProcessLocked", "NotificationShown");
        assertThat(report.steps().get(7).json().toString()).doesNotContain("no notification showing");
        assertThat(kinds(report)).containsExactlyInAnyOrder("needs-user-activation", "push-silent");
    }

    @Test
    void aClickFocusesAPageOrReachesItsOwnNotification() {
        RunReport report = play(SUBSCRIBED + """
              - eval: Object.assign(new Notification('own'), {onclick() { log('click') }, onclose() { log('close') }})
              - open: about:blank
              - push: https://a.test/
              - notification
              - notification: own
              - {notification: own, do: close}
            """, OPTIONS);

        assertThat(console(report))
                .containsExactly("push no data", "https://a.test/ visible", "InvalidAccessError", "click", "close");
    }

    @Test
    void messagesWaitWhileTheSocketIsDown() {
        RunReport report = play(SUBSCRIBED + """
              - kill: network
              - {push: "https://a.test/", data: old, topic: score}
              - {push: "https://a.test/", data: new, topic: score}
              - {push: "https://a.test/", data: brief, ttl: 1, expect: {console: []}}
              - wait: 5000
              - wait: 4000000
              - {push: "https://a.test/", data: after two pings}
            """, OPTIONS);

        assertThat(console(report)).containsExactly("push new", "push after two pings");
        assertThat(states(report))
                .containsExactly(
                        "waiting for start",
                        "waiting for hello",
                        "ready",
                        "shut down",
                        "waiting for start",
                        "waiting for hello",
                        "ready");
        assertThat(report.findings())
                .singleElement()
                .extracting(Finding::cause)
                .asString()
                .contains("TTL of 1 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      {echo: false}                                       | did not say hello
      {greeting: nonsense}                                | hello is not valid
      {greeting: {close: 1006}}                           | connection is lost
      {protocol: other}                                   | connection has failed
      {greeting: '{"messageType": "hello", "uaid": "u"}'} | did not answer a ping
      """)
    void aFaultyServerShutsTheSocketDown(String server, String cause) {
        RunReport report = play(
                "sockets: {'wss://push.cutaway.invalid/': %s}\n%s  - wait: 1900000".formatted(server, SUBSCRIBED),
                OPTIONS);

        assertThat(console(report)).containsExactly("AbortError");
        assertThat(socketReasons(report)).anyMatch(why -> why.contains("shut down") && why.contains(cause));
    }

    @Test
    void aBadMessageIsAFindingAndAKilledWorkerLosesItsOwn() {
        RunReport report = play(SUBSCRIBED + """
              - {push: "https://a.test/", encrypted: AAAA}
              - {push: "https://a.test/", data: %s}
              - {push: "https://a.test/", data: endless}
              - kill
              - {push: "https://a.test/", data: next}
            """.formatted("x".repeat(3994)), OPTIONS);

        assertThat(console(report)).containsExactly("push endless", "push next");
        assertThat(report.findings().stream()
                        .filter(each -> each.kind().equals("push-not-delivered"))
                        .map(Finding::cause))
                .satisfiesExactly(
                        cause -> assertThat(cause).contains("too short"),
                        cause -> assertThat(cause).contains("413"),
                        cause -> assertThat(cause).contains("stopped before"));
    }

    @Test
    void anEndpointTakesOnlyWhatItsOwnServerHasSigned() {
        RunReport report = play(WEB + """
            steps:
              - open: https://a.test/
              - eval: |
                  (async () => {
                    const encode = bytes => btoa(String.fromCharCode(...new Uint8Array(bytes))).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
                    const text = value => new TextEncoder().encode(value);
                    const keys = await crypto.subtle.generateKey({name: 'ECDSA', namedCurve: 'P-256'}, true, ['sign']);
                    const key = await crypto.subtle.exportKey('raw', keys.publicKey);
                    await subscribe(key);
                    const vapid = async (aud, seconds) => {
                      const signed = [{alg: 'ES256'}, {aud, exp: Math.floor(Date.now() / 1000) + seconds}].map(part => encode(text(JSON.stringify(part)))).join('.');
                      return `vapid t=${signed}.${encode(await crypto.subtle.sign({name: 'ECDSA', hash: 'SHA-256'}, keys.privateKey, text(signed)))}, k=${encode(key)}`;
                    };
                    const post = async headers => (await fetch(s.endpoint, {method: 'POST', headers})).status;
                    const audience = new URL(s.endpoint).origin, good = await vapid(audience, 60);
                    log(await post({Authorization: good}), await post({TTL: 9}),
                      await post({TTL: 9, Authorization: good.replace('.', '.e30')}),
                      await post({TTL: 9, Authorization: await vapid(origin, 60)}),
                      await post({TTL: 9, Authorization: await vapid(audience, -1)}),
                      await post({TTL: 9, Authorization: good}));
                    await subscribe();
                    log(await s.unsubscribe(), await s.unsubscribe(), await new Promise(done => setTimeout(done, 50)) ?? await post({TTL: 9}));
                  })()
            """, OPTIONS);

        assertThat(console(report))
                .containsExactlyInAnyOrder(
                        "400 401 403 403 403 201", "push no data", "InvalidStateError", "true false 410");
    }

    @Test
    void aSubscriptionLivesInTheProfileUntilItsRegistrationEnds(@TempDir Path folder) throws IOException {
        RunOptions options = OPTIONS.withProfile(folder);
        RunReport first = play(SUBSCRIBED + "  - close", options);
        JsonObject saved = subscriptionsIn(folder).get(0);
        RunReport second = play(WEB + """
            steps:
              - {push: "https://a.test/", data: next day}
              - open: https://a.test/
              - eval: manager.then(m => m.getSubscription()).then(s => log(s.endpoint))
              - eval: navigator.serviceWorker.ready.then(ready => ready.unregister())
            """, options);

        assertThat(console(second)).containsExactly("push next day", saved.string("endpoint"));
        assertThat(first.json().toString())
                .doesNotContain(saved.string("privateKey"), forUrl(saved.string("privateKey")));
        assertThat(subscriptionsIn(folder)).isEmpty();
    }

    @Test
    void aServerThatHasForgottenTheBrowserEndsItsSubscriptions(@TempDir Path folder) throws IOException {
        play(SUBSCRIBED + "  - close", OPTIONS.withProfile(folder));
        RunReport report = play(WEB + """
            sockets: {'wss://push.cutaway.invalid/': {greeting: '{"messageType": "hello", "uaid": "other"}'}}
            steps: [wait: 1000]
            """, OPTIONS.withProfile(folder));

        assertThat(console(report)).containsExactly("lost push.cutaway.invalid");
        assertThat(subscriptionsIn(folder)).isEmpty();
    }

    @Test
    void besideARealServerTheKeysAreSecretsAndStaySo(@TempDir Path folder) throws IOException {
        String show = "  - eval: subscribe().then(s => log(s.endpoint, ...Object.values(s.toJSON().keys)))\n";
        RunReport real = play(
                "hosts: {'https://unused.test': 'http://127.0.0.1:9'}\n" + SUBSCRIBED + show,
                OPTIONS.withProfile(folder));
        JsonObject saved = subscriptionsIn(folder).get(0);
        RunReport later = play(SUBSCRIBED + show, OPTIONS.withProfile(folder));

        for (RunReport report : List.of(real, later)) {
            assertThat(console(report))
                    .singleElement()
                    .asString()
                    .matches("https://push.cutaway.invalid/REDACTED\\d+ REDACTED\\d+ REDACTED\\d+");
            assertThat(report.json().toString())
                    .doesNotContain(
                            saved.string("endpoint"), saved.string("browserId"), forUrl(saved.string("authSecret")));
        }
    }

    @Test
    void theUserAndPrivateWindowsRefuseAndFirefoxNeedsNoKey() {
        RunReport report = play("model: firefox\n" + WEB + """
            steps:
              - open: https://a.test/
              - {eval: subscribe(), permission: dismiss}
              - eval: manager.then(m => m.subscribe()).then(s => log(s.options.applicationServerKey === null))
              - {open: "https://a.test/", private: true}
              - eval: subscribe()
            """, OPTIONS);

        assertThat(console(report)).containsExactly("NotAllowedError", "true", "NotAllowedError");
        assertThat(kinds(report)).containsExactly("permission-not-given", "push-not-subscribed");
    }

    @Test
    void aPrivateSessionTakesItsNotificationsAlong() {
        RunReport report = Simulator.play(Scenario.parse(WEB + """
            steps:
              - {open: "https://a.test/", private: true}
              - eval: Notification.requestPermission().then(() => navigator.serviceWorker.ready).then(r => r.showNotification('Hi'))
              - notification: Hi
              - close
              - notification: Hi
            """, "test"), OPTIONS);

        assertThat(report.steps())
                .map(step -> step.error().isPresent())
                .containsExactly(false, false, false, false, true);
    }

    private static List<JsonObject> subscriptionsIn(Path folder) throws IOException {
        return JsonObject.parse(Files.readString(folder.resolve("profile.json")))
                .objects("push");
    }

    private static String forUrl(String base64) {
        return base64.replace('+', '-').replace('/', '_').replace("=", "");
    }

    private static List<String> socketReasons(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> step.events().stream())
                .filter(event -> event.name().equals("PushSocket"))
                .map(event -> event.why().orElseThrow())
                .toList();
    }

    private static List<String> states(RunReport report) {
        return socketReasons(report).stream()
                .map(why -> why.replaceAll("the push socket is |:.*", ""))
                .toList();
    }

    private static RunReport play(String yaml, RunOptions options) {
        RunReport report = Simulator.play(Scenario.parse(yaml, "test"), options);
        assertThat(report.steps()).allSatisfy(step -> assertThat(step.error()).isEmpty());
        assertThat(report.passed()).isTrue();
        return report;
    }

    private static List<String> console(RunReport report) {
        return report.steps().stream()
                .flatMap(step -> step.console().stream())
                .map(ConsoleLine::text)
                .toList();
    }

    private static List<String> kinds(RunReport report) {
        return report.findings().stream().map(Finding::kind).toList();
    }
}

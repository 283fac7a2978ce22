package dev.cutaway.internal.simulator.wiring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The decision alone: nothing here is played. */
class ServerPermissionTest {
    @ParameterizedTest
    @ValueSource(strings = {"localhost:3000", "app.localhost", "127.0.0.1:8080", "127.1", "[::1]:80"})
    void aFileMayNameThisMachine(String server) {
        assertThat(isAllowed(fileNaming(server))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "far.invalid",
                "localhost.far.invalid",
                "127.0.0.1.far.invalid",
                "localhost@far.invalid",
                "192.0.2.1",
                "[2001:db8::1]"
            })
    void anyOtherHostIsRefused(String server) {
        assertThat(isAllowed(fileNaming(server))).isFalse();
    }

    @Test
    void theUsersWordCoversOneHostOrAll() {
        assertThat(isAllowed(fileNaming("far.invalid:8443"), "far.invalid")).isTrue();
        assertThat(isAllowed(fileNaming("www.far.invalid"), "far.invalid")).isFalse();
        assertThatNoException().isThrownBy(() -> ServerPermission.require(fileNaming("far.invalid"), true, List.of()));
    }

    @Test
    void codeMayNameAnyServerButDoesNotVouchForThoseOfAFile() {
        Map<String, String> hosts = new HashMap<>(Map.of("https://b.test", "http://mine.invalid"));
        Scenario file = fileNaming("far.invalid");
        assertThat(isAllowed(Scenario.of("").with("hosts", hosts))).isTrue();
        assertThat(isAllowed(file.with("hosts", hosts))).isTrue();

        hosts.putAll(file.servers());
        assertThat(isAllowed(file.with("hosts", hosts))).isFalse();
        assertThat(isAllowed(file.with("title", "Mine").withSteps(List.of()).withWeb(List.of())))
                .isFalse();
    }

    private static Scenario fileNaming(String server) {
        return Scenario.parse("{hosts: {'https://a.test': 'http://%s'}, steps: [back]}".formatted(server), "s.yaml");
    }

    private static boolean isAllowed(Scenario scenario, String... hosts) {
        try {
            ServerPermission.require(scenario, false, List.of(hosts));
            return true;
        } catch (FormatException refusal) {
            assertThat(refusal).hasMessageContaining("--allow-host");
            return false;
        }
    }
}

package dev.cutaway.internal.cli.serve;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.handler.codec.http.DefaultHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpVersion;
import org.junit.jupiter.api.Test;

class GateTest {
    private static final int PORT = 8123;

    private final Gate gate = new Gate();

    @Test
    void admitsThePrintedAddressAndThePagesOwnRequests() {
        assertThat(gate.refusal(request(HttpMethod.GET, "/?token=" + gate.token()), PORT))
                .isEmpty();
        assertThat(gate.refusal(post("Origin", "http://127.0.0.1:8123"), PORT)).isEmpty();
    }

    @Test
    void refusesAMissingOrWrongToken() {
        assertThat(gate.refusal(request(HttpMethod.GET, "/"), PORT))
                .get()
                .asString()
                .contains("token");
        assertThat(gate.refusal(post("X-Cutaway-Token", new Gate().token()), PORT))
                .get()
                .asString()
                .contains("token");
    }

    @Test
    void aTokenInTheAddressChangesNothing() {
        assertThat(gate.refusal(request(HttpMethod.POST, "/step?token=" + gate.token()), PORT))
                .isPresent();
    }

    @Test
    void refusesAnotherHostOrOriginEvenWithTheToken() {
        assertThat(gate.refusal(post("Host", "rebound.test:8123"), PORT)).isPresent();
        assertThat(gate.refusal(post("Origin", "https://other.test"), PORT)).isPresent();
        assertThat(gate.refusal(post("Origin", "http://127.0.0.1:9999"), PORT)).isPresent();
        assertThat(gate.refusal(post("Origin", "null"), PORT)).isPresent();
    }

    private HttpRequest post(String header, String value) {
        HttpRequest request = request(HttpMethod.POST, "/step");
        request.headers().set("X-Cutaway-Token", gate.token()).set(header, value);
        return request;
    }

    private static HttpRequest request(HttpMethod method, String target) {
        HttpRequest request = new DefaultHttpRequest(HttpVersion.HTTP_1_1, method, target);
        request.headers().set("Host", "127.0.0.1:" + PORT);
        return request;
    }
}

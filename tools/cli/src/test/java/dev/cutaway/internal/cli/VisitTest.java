package dev.cutaway.internal.cli;

import static dev.cutaway.internal.cli.Invocation.cutaway;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Warning;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class VisitTest {
    private final List<HttpServer> servers = new ArrayList<>();

    @AfterEach
    void stopServers() {
        servers.forEach(server -> server.stop(0));
    }

    @Test
    void aPageReachesASecondServerOnlyIfThatIsNamedToo() throws IOException {
        String library = serve("console.log('the library ran')");
        String page = serve("<script src='http://%s/lib'></script>".formatted(library));

        StepReport alone = cutaway("visit", page, "--in-process", "--json")
                .report()
                .steps()
                .get(0);
        StepReport together = cutaway("visit", page, library, "--in-process", "--json")
                .report()
                .steps()
                .get(0);

        assertThat(alone.console()).isEmpty();
        assertThat(alone.warnings())
                .map(Warning::text)
                .singleElement()
                .asString()
                .contains(library, "--allow-network");
        assertThat(together.console()).map(ConsoleLine::text).containsExactly("the library ran");
    }

    @Test
    void aVisitSucceedsOnlyIfItsPageLoads() throws IOException {
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));

            assertThat(cutaway("visit", "127.0.0.1:" + deaf.getLocalPort(), "--in-process")
                            .exitCode())
                    .isEqualTo(2);
        }
        assertThat(cutaway("visit", serve("Hello") + "/#top", "--in-process").exitCode())
                .isZero();
    }

    @Test
    void aFileIsRefusedWithAdvice() {
        Invocation visit = cutaway("visit", "./index.html");

        assertThat(visit.exitCode()).isEqualTo(2);
        assertThat(visit.err()).contains("`./index.html` is no http: or https: URL", "`hosts`");
    }

    /** Returns the address as a user would type it, without a scheme. */
    private String serve(String body) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        servers.add(server);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
        });
        server.start();
        return "127.0.0.1:" + server.getAddress().getPort();
    }
}

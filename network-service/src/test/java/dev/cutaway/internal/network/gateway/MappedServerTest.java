package dev.cutaway.internal.network.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.internal.network.transport.Body;
import dev.cutaway.internal.network.transport.HttpRequest;
import dev.cutaway.internal.network.transport.HttpResponse;
import dev.cutaway.internal.protocol.network.HostMapping;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MappedServerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      /base/login?a#b                  | https://shop.test/login?a#b
      login                            | https://shop.test/cart/login
      /base                            | https://shop.test/
      /basement                        | https://shop.test/basement
      http://localhost:3000/base/login | https://shop.test/login
      //localhost:3000/base/login      | https://shop.test/login
      https://shop.test/base/login     | https://shop.test/login
      https://id.test/base/login       | https://id.test/base/login
      """)
    void aRedirectLeadsToThePagesNameForItsTarget(String location, String expected) {
        Url page = Url.of("https://shop.test/cart/");
        MappedServer server = new MappedServer(
                new HostMapping.Server(Origin.of("https://shop.test"), Url.of("http://localhost:3000/base")),
                (request, done) -> done.accept(HttpResponse.of(302, Headers.of("Location", location), Body.EMPTY)));
        List<Url> targets = new ArrayList<>();

        server.send(
                new HttpRequest("GET", page, Headers.EMPTY, Optional.empty()),
                result -> ((HttpResponse) result)
                        .headers()
                        .first("Location")
                        .flatMap(page::resolve)
                        .ifPresent(targets::add));

        assertThat(targets).containsExactly(Url.of(expected));
    }
}

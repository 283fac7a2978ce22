package dev.cutaway.internal.renderer.webapi.fetch;

import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.script.JsError;
import dev.cutaway.internal.renderer.script.JsValue;
import dev.cutaway.internal.renderer.script.idl.Current;
import dev.cutaway.internal.renderer.script.idl.Exposure;
import dev.cutaway.internal.renderer.script.idl.Operation;
import dev.cutaway.internal.renderer.script.idl.PartialInterface;
import dev.cutaway.internal.renderer.webapi.navigator.Navigator;
import dev.cutaway.internal.web.http.Header;
import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.policy.HeaderRules;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** https://w3c.github.io/beacon/#sendbeacon-method */
@PartialInterface(value = Navigator.class, exposed = Exposure.WINDOW)
final class Beacons {
    private Beacons() {}

    @Operation
    static boolean sendBeacon(Navigator self, @Current GlobalScope scope, String url, Optional<JsValue> data) {
        Url target = scope.baseUrl()
                .resolve(url)
                .filter(Url::isHttp)
                .orElseThrow(() -> JsError.type("Beacons are only supported over HTTP(S)."));
        Optional<BodyContent> content =
                data.filter(value -> !value.isNullish()).map(value -> BodyContent.extract(scope, value));
        Optional<Header> type = content.flatMap(BodyContent::type).map(value -> new Header("Content-Type", value));
        ResourceRequest request = ResourceRequest.to(target, Destination.EMPTY)
                .method("POST")
                .headers(new Headers(type.stream().toList()))
                .body(content.map(BodyContent::bytes))
                .mode(type.map(HeaderRules::isSafelisted).orElse(true) ? RequestMode.NO_CORS : RequestMode.CORS)
                .keepalive(true)
                .build();
        ResourceFetcher fetcher = ResourceFetcher.of(scope);
        if (!fetcher.hasKeepaliveQuotaFor(request)) {
            return false;
        }
        fetcher.fetch(request, result -> {});
        return true;
    }
}

package dev.cutaway.internal.protocol.serviceworker;

import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/** https://cookiestore.spec.whatwg.org/#cookie-change-subscription */
public record CookieSubscription(Optional<String> name, Url url) {}

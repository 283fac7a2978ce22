package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.util.Optional;

/** The <a href="https://url.spec.whatwg.org/#url-class">attributes</a> that a URL object and a link share. */
public interface UrlComponents {
    /** Empty for a link without a valid {@code href}. */
    Optional<Url> currentUrl();

    void replaceUrl(Url url);

    private String get(UrlPart part) {
        return currentUrl().map(url -> url.get(part)).orElse(part == UrlPart.PROTOCOL ? ":" : "");
    }

    private void set(UrlPart part, String value) {
        currentUrl().ifPresent(url -> replaceUrl(url.with(part, value)));
    }

    @Getter
    default String origin() {
        return currentUrl().map(url -> url.origin().toString()).orElse("");
    }

    @Getter
    default String protocol() {
        return get(UrlPart.PROTOCOL);
    }

    @Setter
    default void setProtocol(String value) {
        set(UrlPart.PROTOCOL, value);
    }

    @Getter
    default String username() {
        return get(UrlPart.USERNAME);
    }

    @Setter
    default void setUsername(String value) {
        set(UrlPart.USERNAME, value);
    }

    @Getter
    default String password() {
        return get(UrlPart.PASSWORD);
    }

    @Setter
    default void setPassword(String value) {
        set(UrlPart.PASSWORD, value);
    }

    @Getter
    default String host() {
        return get(UrlPart.HOST);
    }

    @Setter
    default void setHost(String value) {
        set(UrlPart.HOST, value);
    }

    @Getter
    default String hostname() {
        return get(UrlPart.HOSTNAME);
    }

    @Setter
    default void setHostname(String value) {
        set(UrlPart.HOSTNAME, value);
    }

    @Getter
    default String port() {
        return get(UrlPart.PORT);
    }

    @Setter
    default void setPort(String value) {
        set(UrlPart.PORT, value);
    }

    @Getter
    default String pathname() {
        return get(UrlPart.PATHNAME);
    }

    @Setter
    default void setPathname(String value) {
        set(UrlPart.PATHNAME, value);
    }

    @Getter
    default String search() {
        return get(UrlPart.SEARCH);
    }

    @Setter
    default void setSearch(String value) {
        set(UrlPart.SEARCH, value);
    }

    @Getter
    default String hash() {
        return get(UrlPart.HASH);
    }

    @Setter
    default void setHash(String value) {
        set(UrlPart.HASH, value);
    }
}

package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;

/** The readable attributes of a window's or a worker's {@code location}. */
public interface LocationParts {
    Url url();

    @Getter
    default String href() {
        return url().href();
    }

    @Operation("toString")
    default String stringify() {
        return href();
    }

    @Getter
    default String origin() {
        return url().origin().toString();
    }

    @Getter
    default String protocol() {
        return url().get(UrlPart.PROTOCOL);
    }

    @Getter
    default String host() {
        return url().get(UrlPart.HOST);
    }

    @Getter
    default String hostname() {
        return url().get(UrlPart.HOSTNAME);
    }

    @Getter
    default String port() {
        return url().get(UrlPart.PORT);
    }

    @Getter
    default String pathname() {
        return url().get(UrlPart.PATHNAME);
    }

    @Getter
    default String search() {
        return url().get(UrlPart.SEARCH);
    }

    @Getter
    default String hash() {
        return url().get(UrlPart.HASH);
    }
}

package dev.cutaway.internal.browser.exchange;

import dev.cutaway.internal.protocol.network.BufferedResponse;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.web.url.Url;
import java.time.Instant;
import java.util.Optional;

/** The outcome of an exchange's checks. */
sealed interface Verdict {
    record Sound(BufferedResponse inner, Instant expires) implements Verdict {}

    /** @param fallback the publisher's URL, if that much could be read */
    record Flawed(String flaw, Optional<Url> fallback) implements Verdict {}

    /** The headers are the publisher's, so there is no falling back. The body ends before its first false record. */
    record Corrupt(String flaw, BufferedResponse inner) implements Verdict {}

    /** It did not arrive whole. */
    record Lost(NetError error) implements Verdict {}
}

package dev.cutaway.internal.browser.push.server;

import java.time.Duration;
import java.util.Optional;

/**
 * A message as the push server sees it, which cannot read its body.
 *
 * @param coding its {@code Content-Encoding}
 * @param timeToLive how long it may wait for the browser
 * @param topic it replaces a waiting message of the same topic
 */
@SuppressWarnings("ArrayRecordComponent")
public record PushMessage(byte[] body, String coding, Duration timeToLive, Optional<String> topic) {
    public static final Duration LONGEST_LIFE = Duration.ofDays(28);
}

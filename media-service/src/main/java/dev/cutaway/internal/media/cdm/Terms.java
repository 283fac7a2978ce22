package dev.cutaway.internal.media.cdm;

import dev.cutaway.internal.protocol.media.KeyStatus;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a licence allows one key. Times count from the licence's arrival.
 *
 * @param hdcp the version that the display must have; 0 for none
 * @param downscale whether a display that lacks it gets smaller pictures, and not none
 * @param unknown a term that this module cannot enforce
 */
record Terms(
        Duration start,
        Optional<Duration> end,
        Optional<Duration> renewal,
        double hdcp,
        boolean downscale,
        Optional<String> unknown) {
    static final Terms NONE = new Terms(Duration.ZERO, Optional.empty(), Optional.empty(), 0, false, Optional.empty());

    private static final Set<String> KNOWN = Set.of("startsIn", "expiresIn", "renewIn", "hdcp", "downscale");
    private static final double LONGEST_MILLIS = 1e12;

    record Verdict(KeyStatus status, String because) {}

    /** Throws {@link IllegalArgumentException}. */
    static Terms read(Map<?, ?> terms) {
        Object downscale = terms.get("downscale");
        if (downscale != null && !(downscale instanceof Boolean)) {
            throw new IllegalArgumentException("\"downscale\" must be true or false.");
        }
        Object hdcp = terms.get("hdcp");
        if (hdcp != null && !(hdcp instanceof String version && version.matches("\\d\\.\\d"))) {
            throw new IllegalArgumentException("\"hdcp\" must be a version such as \"2.2\".");
        }
        return new Terms(
                time(terms, "startsIn").orElse(Duration.ZERO),
                time(terms, "expiresIn"),
                time(terms, "renewIn"),
                hdcp == null ? 0 : Double.parseDouble((String) hdcp),
                Boolean.TRUE.equals(downscale),
                terms.keySet().stream()
                        .map(String::valueOf)
                        .filter(name -> !KNOWN.contains(name))
                        .findFirst());
    }

    /** The first rule that fits decides. The display's version is empty until the browser has told it. */
    Verdict judge(Duration age, OptionalDouble display) {
        if (unknown.isPresent()) {
            return new Verdict(
                    KeyStatus.INTERNAL_ERROR,
                    "its licence has the term \"%s\", which this module cannot enforce".formatted(unknown.get()));
        }
        if (end.isPresent() && age.compareTo(end.get()) >= 0) {
            return new Verdict(
                    KeyStatus.EXPIRED,
                    "its licence was good for %d ms".formatted(end.get().toMillis()));
        }
        if (age.compareTo(start) < 0) {
            return new Verdict(
                    KeyStatus.USABLE_IN_FUTURE, "its licence begins after %d ms".formatted(start.toMillis()));
        }
        if (hdcp > 0 && display.isEmpty()) {
            return new Verdict(
                    KeyStatus.STATUS_PENDING,
                    "its licence demands HDCP " + hdcp + ", and the browser has yet to say what the display has");
        }
        if (hdcp > display.orElse(0)) {
            return new Verdict(
                    downscale ? KeyStatus.OUTPUT_DOWNSCALED : KeyStatus.OUTPUT_RESTRICTED,
                    "its licence demands HDCP %s%s, and the display has %s"
                            .formatted(hdcp, downscale ? " for full resolution" : "", display.orElse(0)));
        }
        return new Verdict(KeyStatus.USABLE, "all terms of its licence are met");
    }

    /** When the verdict may change. */
    Stream<Duration> turningPoints() {
        return Stream.concat(Stream.of(start).filter(time -> !time.isZero()), end.stream());
    }

    private static Optional<Duration> time(Map<?, ?> terms, String name) {
        Object value = terms.get(name);
        if (value != null
                && !(value instanceof Number millis
                        && millis.doubleValue() >= 0
                        && millis.doubleValue() <= LONGEST_MILLIS)) {
            throw new IllegalArgumentException("\"" + name + "\" must be a number of milliseconds, from 0 to 10^12.");
        }
        return Optional.ofNullable((Number) value).map(millis -> Duration.ofMillis(millis.longValue()));
    }
}

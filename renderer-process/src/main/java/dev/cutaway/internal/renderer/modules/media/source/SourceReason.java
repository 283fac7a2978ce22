package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import dev.cutaway.internal.trace.Reason;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Why a media source does what it does. */
sealed interface SourceReason extends Reason {
    record Appended(int bytes, int kept, int dropped, List<Span> buffered) implements SourceReason {
        @Override
        public String why() {
            return "%d appended bytes gave %d frames%s, and the source buffer now holds %s"
                    .formatted(
                            bytes,
                            kept,
                            dropped == 0
                                    ? ""
                                    : ", besides " + dropped
                                            + " that lay outside the append window or lacked their key frame",
                            describe(buffered));
        }
    }

    record TypeChanged(String type, List<Span> buffered) implements SourceReason {
        @Override
        public String why() {
            return "the source buffer takes %s from its next initialization segment on, and keeps %s"
                    .formatted(type, describe(buffered));
        }
    }

    record Evicted(long freed, long quota) implements SourceReason {
        @Override
        public String why() {
            return "the source buffer would pass its %d MiB, so it gives up %d bytes that were played or lie far ahead"
                    .formatted(quota >> 20, freed);
        }
    }

    record Stray() implements SourceReason, Surprise {
        @Override
        public String why() {
            return "the appended bytes are no MP4 box, but their first four read as a size, and the parser waits for that many before it judges them";
        }

        @Override
        public String kind() {
            return "segment-unreadable";
        }

        @Override
        public String symptom() {
            return "appendBuffer succeeds, but from then on nothing more is buffered.";
        }

        @Override
        public String fix() {
            return "Check a response's status before appending its body, and call abort() to drop what is not a segment.";
        }
    }

    record Gap(double time, List<Span> buffered) implements SourceReason, Surprise {
        @Override
        public String why() {
            return String.format(
                    Locale.ROOT,
                    "playback stands at %.3f s, the buffered ranges are %s, and a browser does not jump over a gap",
                    time,
                    describe(buffered));
        }

        @Override
        public String kind() {
            return "media-gap";
        }

        @Override
        public String symptom() {
            return "A media element waits, with no error, although later segments have been appended.";
        }

        @Override
        public String fix() {
            return "Append the missing segment, close the gap with timestampOffset, or set currentTime to the start of the next range.";
        }
    }

    private static String describe(List<Span> spans) {
        return spans.isEmpty()
                ? "nothing"
                : spans.stream()
                        .limit(8)
                        .map(span -> String.format(Locale.ROOT, "%.3f to %.3f s", span.start(), span.end()))
                        .collect(Collectors.joining(", ", "", spans.size() > 8 ? " and more" : ""));
    }
}

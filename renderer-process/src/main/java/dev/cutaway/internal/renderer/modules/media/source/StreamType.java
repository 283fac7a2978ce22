package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.protocol.media.TrackKind;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.modules.media.MediaTypes;
import dev.cutaway.internal.renderer.modules.media.container.SegmentParser;
import dev.cutaway.internal.web.text.Ascii;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * A type that a source buffer can take.
 *
 * @param adts whether it is AAC in ADTS frames, which have no times, and not MP4
 * @param kinds the tracks that its codecs promise
 */
record StreamType(boolean adts, Set<TrackKind> kinds) {
    /** What Chromium can take besides. */
    private static final String UNSIMULATED =
            "(?s)\\s*((audio|video)/webm\\s*;.*(vp0?[89]|av01|opus|vorbis)|audio/mpeg|(audio|video)/mp4\\s*;.*(vp09|av01|avc3|opus|flac)).*";

    static Optional<StreamType> of(GlobalScope scope, String type) {
        String lower = Ascii.lower(type);
        String essence = lower.split(";", -1)[0].strip();
        if (essence.equals("audio/aac") && !lower.contains("codecs")) {
            return Optional.of(new StreamType(true, Set.of(TrackKind.AUDIO)));
        }
        if (essence.endsWith("/mp4") && MediaTypes.canPlay(type).equals("probably")) {
            Set<TrackKind> kinds = EnumSet.noneOf(TrackKind.class);
            if (lower.contains("mp4a.")) {
                kinds.add(TrackKind.AUDIO);
            }
            if (lower.contains("avc1.")) {
                kinds.add(TrackKind.VIDEO);
            }
            return Optional.of(new StreamType(false, kinds));
        }
        if (lower.matches(UNSIMULATED)) {
            scope.notSimulated("a MediaSource of another format than H.264 and AAC, in MP4 or ADTS");
        }
        return Optional.empty();
    }

    static void requireNamed(String type) {
        if (type.isEmpty()) {
            throw JsError.type("The type provided is empty.");
        }
    }

    static StreamType require(GlobalScope scope, String type) {
        return of(scope, type)
                .orElseThrow(() -> DomException.notSupported("The type provided ('" + type + "') is unsupported."));
    }

    SegmentParser newParser() {
        return adts ? SegmentParser.forAdts() : SegmentParser.forMp4();
    }
}

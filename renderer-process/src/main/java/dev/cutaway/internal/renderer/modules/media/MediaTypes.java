package dev.cutaway.internal.renderer.modules.media;

import dev.cutaway.internal.web.text.Ascii;
import java.util.stream.Stream;

/** Which containers and codecs the player has. */
public final class MediaTypes {
    private MediaTypes() {}

    /** https://html.spec.whatwg.org/#dom-navigator-canplaytype */
    public static String canPlay(String type) {
        String lower = Ascii.lower(type);
        String codecs = switch (lower.split(";", -1)[0].strip()) {
            case "audio/wav", "audio/x-wav" -> "1";
            case "audio/mp4", "audio/x-m4a" -> "mp4a\\.40\\.0?[25]";
            case "video/mp4" -> "mp4a\\.40\\.0?[25]|avc1\\.(42|4d|64)\\p{XDigit}{4}";
            default -> "";
        };
        int named = lower.indexOf("codecs=");
        if (codecs.isEmpty() || named < 0) {
            return codecs.isEmpty() ? "" : "maybe";
        }
        String list =
                lower.substring(named + "codecs=".length()).split(";", -1)[0].replace("\"", "");
        return Stream.of(list.split(",", -1)).allMatch(codec -> codec.strip().matches(codecs)) ? "probably" : "";
    }
}

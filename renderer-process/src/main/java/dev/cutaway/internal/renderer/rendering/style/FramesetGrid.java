package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.dom.Element;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Places the children of a <a href="https://html.spec.whatwg.org/#frames-and-framesets">frameset</a>, as CSS. Departs from browsers: it leaves no room for borders. */
final class FramesetGrid {
    private static final Pattern DIMENSION =
            Pattern.compile("\\s*(\\d{1,9}(?:\\.\\d+)?)?\\s*([%*]?).*", Pattern.DOTALL);

    /** A length as its parts: pixels, a percentage, and shares of what is left. */
    private record Track(double pixels, double percent, double shares) {
        static final Track NONE = new Track(0, 0, 0);

        static Track parse(String text) {
            Matcher match = DIMENSION.matcher(text);
            if (!match.matches() || match.group(1) == null) {
                return new Track(0, 0, 1);
            }
            double number = Double.parseDouble(match.group(1));
            return switch (match.group(2)) {
                case "%" -> new Track(0, number, 0);
                case "*" -> new Track(0, 0, Math.max(number, 1));
                default -> new Track(number, 0, 0);
            };
        }

        Track plus(Track other) {
            return new Track(pixels + other.pixels, percent + other.percent, shares + other.shares);
        }

        /** What is left over goes to the shares, or else to the percentages, or else to the pixels. */
        String css(Track all) {
            if (all.shares > 0) {
                double part = shares / all.shares;
                return calc(percent + part * (100 - all.percent), pixels - part * all.pixels);
            }
            if (all.percent > 0) {
                double part = percent / all.percent;
                return calc(part * 100, pixels - part * all.pixels);
            }
            return calc(100 * pixels / Math.max(all.pixels, 1), 0);
        }

        private static String calc(double percent, double pixels) {
            return String.format(Locale.ROOT, "calc(%f%% + %fpx)", percent, pixels);
        }
    }

    private FramesetGrid() {}

    /** The declarations for a frame or a frameset. */
    static String place(Element child) {
        Element frameset = child.parentElement();
        if (frameset == null || !frameset.is("frameset")) {
            return child.is("frameset") ? "position: absolute; left: 0; top: 0; width: 100%; height: 100%" : "";
        }
        List<Track> columns = tracks(frameset, "cols");
        List<Track> rows = tracks(frameset, "rows");
        int index = frameset.descendants(Element.class)
                .filter(each -> each.parentElement() == frameset && (each.is("frame") || each.is("frameset")))
                .toList()
                .indexOf(child);
        if (index / columns.size() >= rows.size()) {
            return "display: none";
        }
        return "position: absolute;" + span(columns, index % columns.size(), "left", "width")
                + span(rows, index / columns.size(), "top", "height");
    }

    private static List<Track> tracks(Element frameset, String attribute) {
        return Stream.of(frameset.attribute(attribute)
                        .orElse("")
                        .replaceFirst(",$", "")
                        .split(",", -1))
                .map(Track::parse)
                .toList();
    }

    private static String span(List<Track> tracks, int index, String start, String size) {
        Track all = tracks.stream().reduce(Track.NONE, Track::plus);
        Track before = tracks.stream().limit(index).reduce(Track.NONE, Track::plus);
        return "%s: %s; %s: %s;"
                .formatted(start, before.css(all), size, tracks.get(index).css(all));
    }
}

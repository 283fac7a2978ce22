package dev.cutaway.internal.renderer.modules.media.source;

import dev.cutaway.internal.renderer.modules.media.TimeRanges.Span;
import java.util.ArrayList;
import java.util.List;

/** <a href="https://w3c.github.io/media-source/#dom-sourcebuffer-buffered">What can be played</a> of several tracks together. */
final class Buffered {
    private Buffered() {}

    static double end(List<Span> spans) {
        return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end();
    }

    /** @param ended whether a track that stops early counts as lasting as long as the longest */
    static List<Span> common(List<List<Span>> tracks, boolean ended) {
        double highest = tracks.stream().mapToDouble(Buffered::end).max().orElse(0);
        List<Span> common = highest > 0 ? List.of(new Span(0, highest)) : List.of();
        for (List<Span> track : tracks) {
            List<Span> own = new ArrayList<>(track);
            if (ended && !own.isEmpty()) {
                own.add(new Span(own.remove(own.size() - 1).start(), highest));
            }
            common = intersect(common, own);
        }
        return common;
    }

    private static List<Span> intersect(List<Span> one, List<Span> other) {
        List<Span> both = new ArrayList<>();
        for (int i = 0, j = 0; i < one.size() && j < other.size(); ) {
            Span shared = new Span(
                    Math.max(one.get(i).start(), other.get(j).start()),
                    Math.min(one.get(i).end(), other.get(j).end()));
            if (shared.start() < shared.end()) {
                both.add(shared);
            }
            if (one.get(i).end() < other.get(j).end()) {
                i++;
            } else {
                j++;
            }
        }
        return both;
    }
}

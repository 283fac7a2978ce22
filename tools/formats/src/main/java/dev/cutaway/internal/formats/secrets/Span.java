package dev.cutaway.internal.formats.secrets;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** The part of a text that spells a value, perhaps with escapes. The end is exclusive. */
public record Span(int start, int end, String value) {
    /** Of spans that overlap, the first and longest is replaced, and what the others have beyond it is dropped. */
    static String replace(String text, List<Span> spans, UnaryOperator<String> replacement) {
        if (spans.isEmpty()) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Span span : spans.stream()
                .sorted(Comparator.comparingInt(Span::start).thenComparingInt(each -> -each.end))
                .toList()) {
            if (span.start >= done) {
                result.append(text, done, span.start).append(replacement.apply(span.value));
            }
            done = Math.max(done, span.end);
        }
        return result.append(text, done, text.length()).toString();
    }
}

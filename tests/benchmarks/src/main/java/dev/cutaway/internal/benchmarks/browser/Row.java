package dev.cutaway.internal.benchmarks.browser;

import dev.cutaway.formats.JsonObject;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * One measure: the median of its rounds.
 *
 * @param chromium empty for work that only Cutaway does
 */
record Row(String key, String work, double cutaway, OptionalDouble chromium) {
    static final String HEADING = "| work | Cutaway | Chromium | ratio |\n| --- | --: | --: | --: |";

    String toTableRow() {
        return chromium.isEmpty()
                ? String.format(Locale.ROOT, "| %s | %.1f | | |", work, cutaway)
                : String.format(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %.2f |",
                        work,
                        cutaway,
                        chromium.getAsDouble(),
                        cutaway / chromium.getAsDouble());
    }

    JsonObject toJson() {
        JsonObject json = JsonObject.empty().with("cutaway", cutaway);
        return chromium.isEmpty() ? json : json.with("chromium", chromium.getAsDouble());
    }
}

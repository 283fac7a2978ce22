package dev.cutaway.internal.inspector.text;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.inspector.story.Beat;
import dev.cutaway.internal.inspector.story.Depth;
import dev.cutaway.internal.inspector.story.Story;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What happened in a step, one beat after another, short enough for a screen. */
final class Account {
    private static final int MOST_BEATS = 15;
    private static final int FEWEST_BEATS = 3;
    private static final int WHO_WIDTH = 10;

    /** What a long story gives up, until it fits. The reasons stay longest. */
    private static final List<Predicate<Beat>> FIRST_TO_GO = List.of(
            Beat::isFormality,
            beat -> beat.event().kind().equals("stage"),
            beat -> beat.event().to().isPresent() && !beat.event().name().contains("Commit"),
            beat -> beat.event().to().isPresent());

    private Account() {}

    static void write(Sheet sheet, StepReport step, int indent) {
        List<Beat> story = Story.told(step);
        List<Beat> kept = story;
        for (Predicate<Beat> dispensable : FIRST_TO_GO) {
            List<Beat> rest = kept.stream().filter(dispensable.negate()).toList();
            kept = kept.size() > MOST_BEATS && rest.size() >= FEWEST_BEATS ? rest : kept;
        }
        kept = kept.subList(0, Math.min(kept.size(), MOST_BEATS));
        kept.forEach(beat -> line(sheet, beat, indent, Tone.PLAIN).end());
        if (kept.size() < story.size()) {
            sheet.tab(indent).put(Tone.QUIET, "(shortened; -v shows all)").end();
        }
    }

    static void writeInFull(Sheet sheet, StepReport step, int indent) {
        for (Beat beat : Story.of(step)) {
            Event event = beat.event();
            line(sheet, beat, indent, beat.depth() == Depth.STORY ? Tone.PLAIN : Tone.QUIET);
            if (event.kind().equals("message")) {
                String name = beat.caption().equals(event.name()) ? "" : "  " + event.name();
                sheet.flow(Tone.QUIET, name + "(" + fields(event.data().object("arguments")) + ")", indent + WHO_WIDTH);
            } else if (beat.depth() == Depth.EVERYTHING) {
                sheet.flow(Tone.QUIET, " " + fields(event.data()), indent + WHO_WIDTH);
            }
            sheet.end();
        }
    }

    private static String fields(JsonObject data) {
        return data.entrySet().stream()
                .map(field -> field.getKey() + ": " + field.getValue())
                .collect(Collectors.joining(", "));
    }

    static Sheet line(Sheet sheet, Beat beat, int indent, Tone tone) {
        int column = indent + WHO_WIDTH;
        sheet.tab(indent).put(Tone.ofProcess(beat.subject()), beat.subject());
        beat.event().to().ifPresent(to -> sheet.put(Tone.QUIET, " -> ").put(Tone.ofProcess(to), to));

        sheet.tab(column).flow(beat.isDecision() ? Tone.STRONG : tone, beat.lead(), column);
        beat.reason().ifPresent(sentence -> sheet.flow(Tone.PLAIN, " " + sentence, column));
        return sheet;
    }
}

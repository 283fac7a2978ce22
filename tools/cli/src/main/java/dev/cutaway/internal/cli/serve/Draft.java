package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The one text that every editor shows and that Save writes. Steps made by hand are written into it; while it cannot be
 * read, they wait. Any thread may use it.
 */
final class Draft {
    private record Hidden(Step shown, Step meant) {}

    private final ScenarioText texts;
    private final Broadcast views;
    private final List<Step> byHand = new ArrayList<>();
    private final List<Hidden> passwords = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private String text = "";
    private int written;
    private int unplayed;
    private boolean edited;

    Draft(ScenarioText texts, Broadcast views) {
        this.texts = texts;
        this.views = views;
    }

    /** @param known how many steps made by hand had been written into the text that the editor began with */
    synchronized String edit(String next, int known) {
        edited |= !next.equals(text);
        text = next;
        written = Math.max(0, Math.min(known, byHand.size()));
        catchUp();
        return text;
    }

    /**
     * Takes note of a play. Steps made by hand go before those that it did not reach, for that is when they happened.
     *
     * @param source the text as it was when the play began, so that what has been typed since then stays
     */
    synchronized void didPlay(String source, Scenario scenario, int played, UnaryOperator<Step> hide) {
        passwords.clear();
        doubts.clear();
        List<Step> shown =
                scenario.steps().stream().map(step -> shown(step, hide)).toList();
        unplayed = shown.size() - played;
        edited = !text.equals(source);
        if (!edited && !passwords.isEmpty()) {
            text = texts.withEnteredText(texts.parse(source), shown);
        }
        catchUp();
    }

    synchronized void add(Step step, UnaryOperator<Step> hide) {
        byHand.add(shown(step, hide));
        catchUp();
    }

    /** Tells every view why a replay may come out differently, until the scenario is played anew. */
    synchronized void doubt(String sentence) {
        doubts.add(sentence);
        catchUp();
    }

    /** A step that comes back from the editor as it was shown there means what it meant before. */
    synchronized Scenario withPasswordsBack(Scenario scenario) {
        List<Hidden> left = new ArrayList<>(passwords);
        List<Step> steps = new ArrayList<>();
        for (Step step : scenario.steps()) {
            Optional<Hidden> hidden =
                    left.stream().filter(each -> each.shown().equals(step)).findFirst();
            hidden.ifPresent(left::remove);
            steps.add(hidden.map(Hidden::meant).orElse(step));
        }
        return steps.equals(scenario.steps()) ? scenario : scenario.withSteps(steps);
    }

    /** The text, and as comments any steps that wait. */
    synchronized String saved() {
        return written == byHand.size()
                ? text
                : text + "\n# Steps made by hand while the text above had a mistake:\n"
                        + ScenarioText.items(byHand.subList(written, byHand.size()), "# ");
    }

    private Step shown(Step step, UnaryOperator<Step> hide) {
        Step shown = ScenarioText.keyOfEnteredText(step).isPresent() ? hide.apply(step) : step;
        if (!shown.equals(step)) {
            passwords.add(new Hidden(shown, step));
        }
        return shown;
    }

    private void catchUp() {
        if (written < byHand.size()) {
            texts.tryParse(text).ifPresent(scenario -> {
                int index = Math.max(0, scenario.steps().size() - unplayed);
                text = texts.withSteps(scenario, index, byHand.subList(written, byHand.size()));
                written = byHand.size();
            });
        }
        views.publish(
                "draft",
                JsonObject.empty()
                        .with("text", text)
                        .with("known", written)
                        .with("waiting", byHand.size() - written)
                        .with("unplayed", unplayed)
                        .with("edited", edited)
                        .with("doubts", List.copyOf(doubts))
                        .with("hidesPassword", !passwords.isEmpty()));
    }
}

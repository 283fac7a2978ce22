package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.StepReport;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives each event of a step a depth and a caption in plain words. */
public final class Story {
    /** More beats than one navigation has, however eventful. */
    private static final int CROWD = 28;

    /** The message that turns a renderer hostile. */
    private static final String TAKEOVER = "FrameAutomation.Compromise";

    private static final Pattern NAME = Pattern.compile("[\\w.]+");

    private Story() {}

    /** One beat for each of the step's events, in order. */
    public static List<Beat> of(StepReport step) {
        DrawingBeats drawing = new DrawingBeats(step);
        List<Beat> beats = new ArrayList<>();
        OptionalLong takeover = step.events().stream()
                .filter(event -> event.name().equals(TAKEOVER))
                .mapToLong(Event::id)
                .findFirst();
        for (Event event : step.events()) {
            boolean forged = takeover.isPresent()
                    && event.cause().equals(takeover)
                    && event.to().isPresent()
                    && !event.name().startsWith(TAKEOVER);
            beats.add(
                    forged
                            ? Beat.story(event, "The attacker calls " + event.name())
                            : drawing.of(event).orElseGet(() -> beat(step, event)));
        }
        boolean crowded =
                beats.stream().filter(beat -> beat.depth() == Depth.STORY).count() > CROWD;
        Set<String> expected = expectedEvents(step);
        return beats.stream()
                .map(beat ->
                        crowded && beat.isFormality() ? new Beat(beat.event(), Depth.MESSAGES, beat.caption()) : beat)
                .map(beat -> isAmong(expected, beat) ? Beat.story(beat.event(), beat.caption()) : beat)
                .toList();
    }

    /** The names in the step's {@code events} expectation, which are what its author cares about. */
    private static Set<String> expectedEvents(StepReport step) {
        return step.expectations().stream()
                .filter(result -> result.key().equals("events"))
                .flatMap(result -> NAME.matcher(result.expected()).results())
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    private static boolean isAmong(Set<String> names, Beat beat) {
        return names.contains(beat.event().name())
                && (beat.isDecision() || beat.event().kind().equals("message"));
    }

    /** Only the beats that explain the step. */
    public static List<Beat> told(StepReport step) {
        return of(step).stream().filter(beat -> beat.depth() == Depth.STORY).toList();
    }

    /** The step in a few words, such as {@code click #out in frame ad}. */
    public static String title(StepReport step) {
        String frame = step.frame().map(name -> " in frame " + name).orElse("");
        String tab = step.tab().isPresent()
                ? (frame.isEmpty() ? " in tab " : " of tab ") + step.tab().getAsInt()
                : "";
        return (step.verb() + " " + Phrases.excerpt(step.value())).strip() + frame + tab;
    }

    private static Beat beat(StepReport step, Event event) {
        return switch (event.kind()) {
            case "step" -> new Beat(event, Depth.MESSAGES, title(step));
            case "message" -> MessageBeats.of(event);
            case "decision" -> DecisionBeats.of(event);
            case "state" -> stateChange(step, event);
            case "console" -> Beat.story(event, "Logs \"" + Phrases.excerpt(Phrases.field(event, "text")) + "\"");
            case "dialog" -> Beat.story(event, dialog(event));
            case "download" -> Beat.story(event, "Download " + Phrases.field(event, "url"));
            case "warning" -> Beat.story(event, "Warning: " + Phrases.field(event, "text"));
            case "request" ->
                new Beat(event, Depth.MESSAGES, Phrases.field(event, "method") + " " + Phrases.field(event, "url"));
            default -> new Beat(event, Depth.MESSAGES, (event.name() + " " + Phrases.field(event, "url")).strip());
        };
    }

    private static Beat stateChange(StepReport step, Event event) {
        return switch (event.name()) {
            case "ProcessLaunched" ->
                Beat.story(
                        event,
                        switch (Phrases.field(event, "type")) {
                            case "renderer" ->
                                Spare.startsAsOne(Phrases.field(event, "process"), step.events())
                                        ? "A spare renderer starts"
                                        : "A fresh renderer starts";
                            case "gpu" -> "The GPU process starts";
                            case "parent-script" -> "The browser starts an engine for its own script";
                            case "cdm" -> "The decryption module starts, in a process of its own";
                            default ->
                                "The %s process starts"
                                        .formatted(Phrases.field(
                                                event, event.data().containsKey("role") ? "role" : "type"));
                        });
            case "ProcessExited" ->
                Beat.story(
                        event,
                        switch (Phrases.field(event, "how")) {
                            case "killed" -> "Is killed";
                            case "crashed" -> "Crashes";
                            default -> "Exits";
                        });
            case "Response" ->
                new Beat(
                        event,
                        Depth.EVERYTHING,
                        Phrases.field(event, "status") + " from " + Phrases.field(event, "url"));
            case "NotificationShown" ->
                Beat.story(event, "Show the notification \"" + Phrases.excerpt(Phrases.field(event, "title")) + "\"");
            case "TabClosed" -> Beat.story(event, "Close tab " + Phrases.field(event, "tab"));
            case "ProcessLocked" -> new Beat(event, Depth.MESSAGES, "Is locked to " + Phrases.field(event, "lock"));
            default -> new Beat(event, Depth.EVERYTHING, event.name());
        };
    }

    private static String dialog(Event event) {
        String answer = Phrases.field(event, "accepted").equals("true") ? "accepted" : "dismissed";
        if (Phrases.field(event, "type").equals("permission")) {
            return "Ask the user: %s. The answer is to %s it"
                    .formatted(Phrases.field(event, "message"), Phrases.field(event, "answer"));
        }
        if (Phrases.field(event, "type").equals("identity")) {
            return "Show the browser's own dialog, which is %s: %s".formatted(answer, Phrases.field(event, "message"));
        }
        return "Show the page's %s dialog, which is %s".formatted(Phrases.field(event, "type"), answer);
    }
}

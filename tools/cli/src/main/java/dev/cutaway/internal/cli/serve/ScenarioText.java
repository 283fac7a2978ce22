package dev.cutaway.internal.cli.serve;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Changes a scenario's text in place, so that its comments and layout stay. Each change is read back, and counts only if
 * it means what was wanted.
 *
 * @param folder where the scenario's {@code file} entries may lie
 */
record ScenarioText(Optional<Path> folder) {
    private static final Pattern LIST_ITEM = Pattern.compile("( *)-(\\s.*)?", Pattern.DOTALL);
    private static final int MOST_PLACES_TRIED = 200;

    Scenario parse(String text) {
        return folder.map(base -> Scenario.parse(text, "scenario", base))
                .orElseGet(() -> Scenario.parse(text, "scenario"));
    }

    Optional<Scenario> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (FormatException e) {
            return Optional.empty();
        }
    }

    static String of(Scenario scenario) {
        return scenario.text().orElseGet(scenario::toYaml);
    }

    /** The steps as the items of a block list. */
    static String items(List<Step> steps, String margin) {
        String yaml = Scenario.of("").withSteps(steps).toYaml();
        return yaml.substring(yaml.indexOf("\nsteps:\n") + "\nsteps:\n".length())
                .lines()
                .map(line -> margin + line.replaceFirst("^ {2}", "") + "\n")
                .collect(Collectors.joining());
    }

    String withSteps(Scenario scenario, int index, List<Step> added) {
        List<Step> steps = new ArrayList<>(scenario.steps());
        steps.addAll(index, added);
        return firstMeaning(
                scenario.withSteps(steps),
                scenario,
                Stream.concat(inBlockList(scenario, index, added), inFlowList(scenario, index, added)));
    }

    String withModel(Scenario scenario, String model) {
        String text = of(scenario);
        return firstMeaning(
                scenario.with("model", model),
                scenario,
                Stream.of(
                        text.replaceFirst("(?m)^model:[ \\t]*[\\w\"'-]+", "model: " + model),
                        text.replaceFirst("(?m)^(?=[a-z])", "model: " + model + "\n"),
                        text.replaceFirst("\\{", "{\"model\": \"" + model + "\", ")));
    }

    /** The key under which a step has the text that it enters, if it enters any. */
    static Optional<String> keyOfEnteredText(Step step) {
        return switch (step.verb()) {
            case TYPE -> Optional.of("type");
            case FILL -> Optional.of("with");
            case PRESS -> step.text().codePoints().count() == 1 ? Optional.of("press") : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** The steps differ from the scenario's own only in the text that they enter. */
    String withEnteredText(Scenario scenario, List<Step> steps) {
        String text = of(scenario);
        for (int i = 0; i < steps.size(); i++) {
            Step original = scenario.steps().get(i);
            Optional<String> key = keyOfEnteredText(original);
            if (key.isPresent() && !original.equals(steps.get(i))) {
                String before = original.json().string(key.get());
                String after = steps.get(i).json().string(key.get());
                text = text.replaceFirst(
                        "(\\b" + key.get() + "[\"']?\\s*:\\s*)([\"']?)" + Pattern.quote(before) + "\\2(?=[\\s,}\\]]|$)",
                        "$1\"" + Matcher.quoteReplacement(after) + "\"");
            }
        }
        return firstMeaning(scenario.withSteps(steps), scenario, Stream.of(text));
    }

    /** A layout that no candidate fits is written anew, below its comment lines. */
    private String firstMeaning(Scenario wanted, Scenario original, Stream<String> candidates) {
        return candidates
                .filter(text -> tryParse(text).equals(Optional.of(wanted)))
                .findFirst()
                .orElseGet(() -> of(original)
                                .lines()
                                .filter(line -> line.stripLeading().startsWith("# "))
                                .map(line -> line.strip() + "\n")
                                .collect(Collectors.joining())
                        + wanted.toYaml());
    }

    private static Stream<String> inBlockList(Scenario scenario, int index, List<Step> added) {
        List<Step> steps = scenario.steps();
        if (steps.isEmpty()) {
            return Stream.empty();
        }
        List<String> lines = new ArrayList<>(List.of(of(scenario).split("(?<=\n)", -1)));
        int at = steps.get(Math.min(index, steps.size() - 1)).line().orElse(1) - 1;
        Matcher item = LIST_ITEM.matcher(at < lines.size() ? lines.get(at) : "");
        if (!item.matches()) {
            return Stream.empty();
        }
        String margin = item.group(1);
        if (index == steps.size()) {
            at = endOfItem(lines, at, margin);
        } else {
            while (at > 0 && lines.get(at - 1).startsWith(margin + "#")) {
                at--;
            }
        }
        lines.add(at, (at == 0 || lines.get(at - 1).endsWith("\n") ? "" : "\n") + items(added, margin));
        return Stream.of(String.join("", lines));
    }

    private static int endOfItem(List<String> lines, int first, String margin) {
        int end = first + 1;
        for (int next = end; next < lines.size(); next++) {
            String line = lines.get(next);
            if (!line.isBlank() && line.startsWith(margin + " ")) {
                end = next + 1;
            } else if (!line.isBlank() && !line.strip().startsWith("#")) {
                break;
            }
        }
        return end;
    }

    private static Stream<String> inFlowList(Scenario scenario, int index, List<Step> added) {
        String text = of(scenario);
        String items = added.stream().map(step -> step.json().toString()).collect(Collectors.joining(", "));
        boolean atEnd = index == scenario.steps().size();
        String insertion = scenario.steps().isEmpty() ? items : atEnd ? ", " + items : " " + items + ",";
        Matcher key = Pattern.compile("\\bsteps[\"']?\\s*:\\s*(?=\\[)").matcher(text);
        if (!key.find()) {
            return Stream.empty();
        }
        return Pattern.compile(atEnd ? "(?<=\\S)(?=\\s*])" : "(?<=[\\[,])")
                .matcher(text)
                .region(key.end(), text.length())
                .results()
                .limit(MOST_PLACES_TRIED)
                .map(place -> text.substring(0, place.start()) + insertion + text.substring(place.start()));
    }
}

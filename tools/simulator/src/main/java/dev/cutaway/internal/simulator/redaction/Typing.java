package dev.cutaway.internal.simulator.redaction;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.formats.secrets.Clues;
import dev.cutaway.internal.formats.secrets.Search;
import dev.cutaway.internal.formats.secrets.Secrets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Which steps typed a secret. In real traffic, text counts as one until an ordinary field has taken it. */
final class Typing {
    private static final String UNSEEN = "REDACTED";

    private final Secrets secrets;
    private final boolean real;
    private final Set<Step> typed = new LinkedHashSet<>();
    private final Set<Step> harmless = new HashSet<>();
    private final Map<Step, String> secretOfStep = new HashMap<>();
    private final Map<Integer, String> secretOfNumber = new HashMap<>();
    // Of the step under way.
    private final StringBuilder secretKeys = new StringBuilder();
    private String secretValue = "";
    private boolean reachedField;

    Typing(List<Step> planned, Secrets secrets, boolean real) {
        this.secrets = secrets;
        this.real = real;
        planned.stream().filter(step -> step.verb() == Verb.TYPE).forEach(typed::add);
    }

    void didTake(JsonObject key) {
        reachedField = true;
        if (key.strings("labels").stream()
                .anyMatch(label -> real ? Clues.isTelling(label) : label.equals("password"))) {
            String name = key.string("key");
            secretKeys.append(name.codePointCount(0, name.length()) == 1 ? name : "");
            secretValue = key.string("value");
        }
    }

    void didPlay(int number, Step step) {
        boolean types = step.verb() == Verb.TYPE;
        String secret = types && real && !reachedField ? step.text() : secretKeys.toString();
        if (!secret.isEmpty()) {
            secrets.learnPassword(secret);
            secrets.learnPassword(secretValue);
            secretOfStep.put(step, secret);
            secretOfNumber.put(number, secret);
        } else {
            harmless.add(step);
        }
        if (types) {
            typed.add(step);
        }
        secretKeys.setLength(0);
        secretValue = "";
        reachedField = false;
    }

    /** What stands for the keys of a step that was played, if they are a secret. */
    Optional<String> standInAt(int number) {
        return Optional.ofNullable(secretOfNumber.get(number)).map(secrets::standIn);
    }

    Optional<String> standInFor(Step step) {
        if (secretOfStep.containsKey(step)) {
            return Optional.of(secrets.standIn(secretOfStep.get(step)));
        }
        return real && step.verb() == Verb.TYPE && !harmless.contains(step) ? Optional.of(UNSEEN) : Optional.empty();
    }

    /** A scenario's text without what its steps type in secret. Empty if that is spelt in a way that cannot be found. */
    Optional<String> inScenario(String yaml) {
        String text = yaml;
        for (Step step : typed) {
            String standIn = standInFor(step).orElse(null);
            if (standIn != null && step.line().isPresent()) {
                Pattern plain = Pattern.compile(
                        "(\\btype[\"']?\\s*:\\s*[\"']?)" + Pattern.quote(step.text()) + "(?=[\"'\\s,}\\]]|$)");
                Search escaped = new Search();
                escaped.add(step.text());
                if (plain.matcher(yaml).find()) {
                    text = plain.matcher(text).replaceAll("$1" + standIn);
                } else if (!escaped.replace(yaml, value -> standIn).equals(yaml)) {
                    text = escaped.replace(text, value -> standIn);
                } else {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(text);
    }
}

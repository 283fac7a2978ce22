package dev.cutaway.internal.simulator.report;

import static java.util.stream.Collectors.joining;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.formats.secrets.Secrets;
import dev.cutaway.internal.web.url.Url;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/** Takes the cookies and tokens out of every step from the first real request on. A run of the scripted web stays as it is. */
public final class Redactor {
    private final Set<String> hosts = new LinkedHashSet<>();
    private final Secrets secrets = new Secrets(hosts);

    public StepReport apply(StepReport step) {
        for (Event event : step.events()) {
            if (event.kind().equals("request") && event.data().flag("real")) {
                hosts.add(Url.of(event.data().string("url")).host());
            }
        }
        if (hosts.isEmpty()) {
            return step;
        }
        rewrite("", step.json(), this::learn);
        return new StepReport((JsonObject) rewrite("", step.json(), this::redact));
    }

    private String learn(String key, String text) {
        switch (key) {
            case "cookie" -> secrets.learnFromHeader("Cookie", text);
            case "headers" -> secrets.learnFromHeader(nameOf(text), valueOf(text));
            case "payload" -> {}
            default -> secrets.learnFromText(text);
        }
        return text;
    }

    private String redact(String key, String text) {
        return switch (key) {
            case "cookie" ->
                Arrays.stream(text.split("; ", -1))
                        .map(pair -> secrets.inHeader("Set-Cookie", pair))
                        .collect(joining("; "));
            case "headers" -> nameOf(text) + ": " + secrets.inHeader(nameOf(text), valueOf(text));
            // A message's first bytes may end in the middle of a secret, where no search would find it.
            case "payload" -> "REDACTED";
            default -> secrets.inShortened(secrets.inUrl(text));
        };
    }

    private static String nameOf(String header) {
        return header.split(": ", 2)[0];
    }

    private static String valueOf(String header) {
        return header.substring(Math.min(header.length(), nameOf(header).length() + 2));
    }

    /** Passes every string through the function, with the key that it stands under. */
    private static Object rewrite(String key, Object value, BiFunction<String, String, String> change) {
        if (value instanceof JsonObject object) {
            Map<String, Object> copy = new LinkedHashMap<>();
            object.forEach((name, member) -> copy.put(name, rewrite(name, member, change)));
            return JsonObject.copyOf(copy);
        }
        if (value instanceof List<?> items) {
            return items.stream().map(item -> rewrite(key, item, change)).toList();
        }
        return value instanceof String text ? change.apply(key, text) : value;
    }
}

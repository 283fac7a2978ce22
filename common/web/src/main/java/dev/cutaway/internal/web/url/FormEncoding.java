package dev.cutaway.internal.web.url;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** https://url.spec.whatwg.org/#application/x-www-form-urlencoded */
public final class FormEncoding {
    private FormEncoding() {}

    public static List<Map.Entry<String, String>> parse(String text) {
        List<Map.Entry<String, String>> fields = new ArrayList<>();
        for (String field : text.split("&", -1)) {
            if (!field.isEmpty()) {
                String[] pair = field.replace('+', ' ').split("=", 2);
                fields.add(Map.entry(
                        PercentEncoding.decodeText(pair[0]),
                        pair.length == 2 ? PercentEncoding.decodeText(pair[1]) : ""));
            }
        }
        return fields;
    }

    public static String serialize(List<Map.Entry<String, String>> fields) {
        return fields.stream()
                .map(field -> PercentEncoding.FORM.encode(field.getKey()) + "="
                        + PercentEncoding.FORM.encode(field.getValue()))
                .collect(joining("&"));
    }
}

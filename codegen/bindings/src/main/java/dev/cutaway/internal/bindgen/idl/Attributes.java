package dev.cutaway.internal.bindgen.idl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Extended attributes, such as {@code [Exposed=(Window,Worker), SecureContext]}. */
public record Attributes(Map<String, List<String>> values) {
    static final Attributes NONE = new Attributes(Map.of());

    public boolean has(String name) {
        return values.containsKey(name);
    }

    public List<String> list(String name) {
        return values.getOrDefault(name, List.of());
    }

    public Optional<String> value(String name) {
        return list(name).stream().findFirst();
    }

    /** These, and those of an enclosing declaration that they do not replace. */
    Attributes within(Attributes outer) {
        Map<String, List<String>> all = new HashMap<>(outer.values);
        all.putAll(values);
        return new Attributes(all);
    }
}

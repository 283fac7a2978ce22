package dev.cutaway.internal.protocol.plugin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What {@code postMessage} carries between a page and a module, as Pepper's {@code PP_Var} did. */
public sealed interface PluginValue {
    /** Deeper values are refused, and so are cycles. */
    int DEEPEST = 32;

    record Nothing() implements PluginValue {}

    record Flag(boolean value) implements PluginValue {}

    record Numeric(double value) implements PluginValue {}

    record Text(String value) implements PluginValue {}

    record Buffer(byte[] value) implements PluginValue {}

    record Items(List<PluginValue> values) implements PluginValue {}

    record Entries(Map<String, PluginValue> values) implements PluginValue {}

    /** As null, a Boolean, a Double, a String, a byte array, a List or a Map. */
    default @Nullable Object toJava() {
        if (this instanceof Flag flag) {
            return flag.value;
        } else if (this instanceof Numeric number) {
            return number.value;
        } else if (this instanceof Text text) {
            return text.value;
        } else if (this instanceof Buffer buffer) {
            return buffer.value;
        } else if (this instanceof Items items) {
            List<@Nullable Object> list = new ArrayList<>();
            items.values.forEach(value -> list.add(value.toJava()));
            return list;
        } else if (this instanceof Entries entries) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            entries.values.forEach((key, value) -> map.put(key, value.toJava()));
            return map;
        }
        return null;
    }
}

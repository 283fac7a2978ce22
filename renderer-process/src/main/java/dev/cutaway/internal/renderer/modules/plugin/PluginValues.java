package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.plugin.PluginValue;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.LinkedHashMap;
import java.util.Map;

/** Copies a script's value for a module, within limits that a message can carry. */
final class PluginValues {
    private static final long MOST_BYTES = 16 << 20;
    private static final int BYTES_PER_VALUE = 32;

    private long bytes;

    private PluginValues() {}

    static PluginValue of(JsValue value) {
        return new PluginValues().copy(value, 0);
    }

    private PluginValue copy(JsValue value, int depth) {
        count(BYTES_PER_VALUE);
        if (depth > PluginValue.DEEPEST) {
            throw DomException.dataClone(
                    "The message has a cycle, or is nested more than " + PluginValue.DEEPEST + " deep.");
        }
        if (value.isNullish()) {
            return new PluginValue.Nothing();
        } else if (value instanceof JsBoolean) {
            return new PluginValue.Flag(value.toBoolean());
        } else if (value instanceof JsNumber) {
            return new PluginValue.Numeric(value.toNumber());
        } else if (value instanceof JsString) {
            return new PluginValue.Text(counted(value.toText()));
        } else if (Conversions.isBufferSource(value)) {
            byte[] content = Conversions.toBytes(value);
            count(content.length);
            return new PluginValue.Buffer(content);
        } else if (value instanceof JsObject array && array.kind() == JsObject.Kind.ARRAY) {
            count((long) array.get("length").toNumber());
            return new PluginValue.Items(
                    array.toList().stream().map(item -> copy(item, depth + 1)).toList());
        } else if (value instanceof JsObject object && object.kind() == JsObject.Kind.ORDINARY) {
            Map<String, PluginValue> entries = new LinkedHashMap<>();
            object.keys().forEach(key -> entries.put(counted(key), copy(object.get(key), depth + 1)));
            return new PluginValue.Entries(entries);
        }
        throw DomException.dataClone(
                "A module takes only null, booleans, numbers, strings, buffers, arrays and dictionaries.");
    }

    private String counted(String text) {
        count(2L * text.length());
        return text;
    }

    private void count(long more) {
        bytes += more;
        if (bytes > MOST_BYTES) {
            throw DomException.dataClone("The message is larger than 16 MiB.");
        }
    }
}

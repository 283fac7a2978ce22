package dev.cutaway.formats;

import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Turns Java values into the few immutable types that a {@link JsonObject} holds. */
final class JsonValues {
    private JsonValues() {}

    static JsonObject object(Map<?, ?> map) {
        if (map instanceof JsonObject object) {
            return object;
        }
        String[] keys = new String[map.size()];
        @Nullable Object[] values = new Object[keys.length];
        int index = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            keys[index] = String.valueOf(entry.getKey());
            values[index++] = value(entry.getValue());
        }
        return new JsonObject(keys, values);
    }

    static @Nullable Object value(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Long || value instanceof Boolean) {
            return value;
        } else if (value instanceof Double || value instanceof Float) {
            double number = ((Number) value).doubleValue();
            return Double.isFinite(number) ? (Object) number : value.toString();
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof Map<?, ?> map) {
            return object(map);
        } else if (value instanceof Collection<?> items) {
            List<@Nullable Object> copy = new ArrayList<>(items.size());
            items.forEach(item -> copy.add(value(item)));
            return Collections.unmodifiableList(copy);
        } else if (value instanceof Optional<?> optional) {
            return value(optional.orElse(null));
        } else if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? (Object) (long) optional.getAsInt() : null;
        } else if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? (Object) optional.getAsLong() : null;
        } else if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return value.toString();
    }
}

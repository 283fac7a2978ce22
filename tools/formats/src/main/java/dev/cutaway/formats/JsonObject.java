package dev.cutaway.formats;

import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object that keeps its keys in order.
 *
 * <p>A value is a {@code String}, {@code Boolean}, {@code Long}, {@code Double}, {@code List}, {@code JsonObject} or
 * null. The typed getters throw {@link FormatException} when a field has another type, or is required and absent.
 */
public final class JsonObject extends AbstractMap<String, Object> {
    private static final JsonObject EMPTY = new JsonObject(new String[0], new Object[0]);

    // Two arrays, not a hash table: a report holds many objects of a few fields each.
    private final String[] keys;
    private final @Nullable Object[] values;

    /** Takes over both arrays, whose values must be JSON values already. */
    JsonObject(String[] keys, @Nullable Object[] values) {
        this.keys = keys;
        this.values = values;
    }

    /** The object without fields. */
    public static JsonObject empty() {
        return EMPTY;
    }

    /**
     * Copies a map deeply. Numbers widen, collections become lists, an {@code Optional} becomes its content or null, and
     * a value of any other type becomes its {@code toString()}.
     */
    public static JsonObject copyOf(Map<?, ?> map) {
        return JsonValues.object(map);
    }

    /** Parses one JSON object. */
    public static JsonObject parse(String json) {
        return JsonText.parse(json, "JSON");
    }

    /** A copy with the field set, converted as by {@link #copyOf}. Null and an empty {@code Optional} remove it. */
    public JsonObject with(String key, @Nullable Object value) {
        Object converted = JsonValues.value(value);
        if (converted == null) {
            return without(key);
        }
        int found = indexOf(key);
        int index = found < 0 ? keys.length : found;
        String[] newKeys = Arrays.copyOf(keys, Math.max(keys.length, index + 1));
        @Nullable Object[] newValues = Arrays.copyOf(values, newKeys.length);
        newKeys[index] = key;
        newValues[index] = converted;
        return new JsonObject(newKeys, newValues);
    }

    /** A copy without the field. */
    public JsonObject without(String key) {
        int index = indexOf(key);
        return index < 0 ? this : new JsonObject(remove(keys, index), remove(values, index));
    }

    /** A required string. */
    public String string(String key) {
        return required(key, String.class, "text");
    }

    /** A string that may be absent. */
    public Optional<String> optionalString(String key) {
        return get(key) == null ? Optional.empty() : Optional.of(string(key));
    }

    /** A required whole number. */
    public long longValue(String key) {
        return required(key, Long.class, "a whole number");
    }

    /** A whole number that may be absent. */
    public OptionalLong optionalLong(String key) {
        return get(key) == null ? OptionalLong.empty() : OptionalLong.of(longValue(key));
    }

    /** A required whole number of at most 32 bits. */
    public int intValue(String key) {
        long value = longValue(key);
        if (value != (int) value) {
            throw new FormatException("the field `%s` is too large".formatted(key));
        }
        return (int) value;
    }

    /** A whole number of at most 32 bits that may be absent. */
    public OptionalInt optionalInt(String key) {
        return get(key) == null ? OptionalInt.empty() : OptionalInt.of(intValue(key));
    }

    /** A required number, whole or not. */
    public double doubleValue(String key) {
        return required(key, Number.class, "a number").doubleValue();
    }

    /** A boolean; false if absent. */
    public boolean flag(String key) {
        return get(key) != null && required(key, Boolean.class, "true or false");
    }

    /** An object; empty if absent. */
    public JsonObject object(String key) {
        return get(key) == null ? EMPTY : required(key, JsonObject.class, "an object");
    }

    /** A list of any values; empty if absent. */
    public List<?> list(String key) {
        return get(key) == null ? List.of() : required(key, List.class, "a list");
    }

    /** A list of strings; empty if absent. */
    public List<String> strings(String key) {
        return view(key, item -> cast(key, item, String.class, "a list of text"));
    }

    /** A list of objects; empty if absent. */
    public List<JsonObject> objects(String key) {
        return objects(key, Function.identity());
    }

    <T> List<T> objects(String key, Function<JsonObject, T> type) {
        return view(key, item -> type.apply(cast(key, item, JsonObject.class, "a list of objects")));
    }

    <T> JsonObject withObjects(String key, List<T> items, Function<T, JsonObject> json) {
        List<JsonObject> objects = new ArrayList<>(items.size());
        items.forEach(item -> objects.add(json.apply(item)));
        return with(key, objects);
    }

    @Override
    public @Nullable Object get(Object key) {
        int index = indexOf(key);
        return index < 0 ? null : values[index];
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        List<Entry<String, Object>> entries = new AbstractList<>() {
            @Override
            public Entry<String, Object> get(int index) {
                return new SimpleImmutableEntry<>(keys[index], values[index]);
            }

            @Override
            public int size() {
                return keys.length;
            }
        };
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Object>> iterator() {
                return entries.iterator();
            }

            @Override
            public int size() {
                return keys.length;
            }
        };
    }

    /** This object as JSON on one line. */
    @Override
    public String toString() {
        return JsonText.compact(this);
    }

    /** This object as indented JSON, with a line break at the end. */
    public String toIndentedString() {
        return JsonText.indented(this);
    }

    private <T> List<T> view(String key, Function<Object, T> item) {
        List<?> items = list(key);
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return item.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        };
    }

    private <T> T required(String key, Class<T> type, String expected) {
        Object value = get(key);
        if (value == null) {
            throw new FormatException("the field `%s` is missing".formatted(key));
        }
        return cast(key, value, type, expected);
    }

    private static <T> T cast(String key, Object value, Class<T> type, String expected) {
        if (!type.isInstance(value)) {
            throw new FormatException("the field `%s` must be %s".formatted(key, expected));
        }
        return type.cast(value);
    }

    private int indexOf(Object key) {
        for (int i = 0; i < keys.length; i++) {
            if (keys[i].equals(key)) {
                return i;
            }
        }
        return -1;
    }

    private static <T> T[] remove(T[] array, int index) {
        T[] shorter = Arrays.copyOf(array, array.length - 1);
        System.arraycopy(array, index + 1, shorter, index, shorter.length - index);
        return shorter;
    }
}

package dev.cutaway.internal.protocol.codecs;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A JSON object from somebody who is not trusted. A member of the wrong type counts as missing. */
public record JsonFields(Map<?, ?> members) {
    public static final JsonFields EMPTY = new JsonFields(Map.of());

    /** Empty unless the bytes are one object, and nothing else. */
    public static Optional<JsonFields> parse(byte[] json) {
        try (JsonParser parser = JSON.std.createParser(json)) {
            return JSON.std.anyFrom(parser) instanceof Map<?, ?> members && parser.nextToken() == null
                    ? Optional.of(new JsonFields(members))
                    : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** Keeps the order of the members. */
    public static JsonFields of(Object... namesAndValues) {
        Map<Object, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            members.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return new JsonFields(members);
    }

    public boolean has(String name) {
        return members.get(name) != null;
    }

    public Optional<String> string(String name) {
        return members.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    public Optional<Long> number(String name) {
        return members.get(name) instanceof Number number ? Optional.of(number.longValue()) : Optional.empty();
    }

    public JsonFields object(String name) {
        return members.get(name) instanceof Map<?, ?> inner ? new JsonFields(inner) : EMPTY;
    }

    public List<String> strings(String name) {
        return items(name)
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .toList();
    }

    public List<JsonFields> objects(String name) {
        return items(name)
                .map(item -> item instanceof Map<?, ?> inner ? new JsonFields(inner) : EMPTY)
                .toList();
    }

    /** One member of any type, as JSON. */
    public Optional<byte[]> serialized(String name) {
        return Optional.ofNullable(members.get(name)).map(JsonFields::serialize);
    }

    public byte[] serialized() {
        return serialize(members);
    }

    private Stream<?> items(String name) {
        return members.get(name) instanceof List<?> items ? items.stream() : Stream.empty();
    }

    private static byte[] serialize(Object value) {
        try {
            return JSON.std.with(JSON.Feature.WRITE_NULL_PROPERTIES).asBytes(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

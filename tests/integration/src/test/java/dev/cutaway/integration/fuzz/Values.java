package dev.cutaway.integration.fuzz;

import dev.cutaway.internal.protocol.storage.StorageItems;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.InterfaceRequest;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Sequence;
import dev.cutaway.ipc.SharedMemory;
import dev.cutaway.ipc.wire.InterfaceType;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a value of any type that a message can carry: mostly one that is well-formed, so that it gets past the decoder. */
final class Values {
    /** No value of this type came out, as when a record refuses its parts. */
    static final class Unmakeable extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static final int DEEPEST = 6;
    private static final List<Long> WHOLE = List.of(
            0L,
            1L,
            2L,
            3L,
            4L,
            5L,
            8L,
            100L,
            200L,
            -1L,
            65_536L,
            0x7FFF_FFFFL,
            -0x8000_0000L,
            Long.MAX_VALUE,
            Long.MIN_VALUE);
    private static final List<Double> REAL =
            List.of(0.0, 1.0, 0.5, 10.0, 100.0, -1.0, 1e9, 1e300, -1e300, Double.NaN, Double.POSITIVE_INFINITY);
    private static final List<String> TEXTS = List.of(
            "",
            "a",
            "b",
            "GET",
            "POST",
            "*",
            "/",
            "..",
            "%",
            "%s",
            "a=b",
            "a\r\nb: c",
            "\0",
            "é😀",
            "text/html",
            "https",
            "evil.test",
            "{}",
            "x".repeat(5000));
    private static final List<Url> URLS = Stream.of(
                    "https://evil.test/",
                    "https://evil.test/worker.js",
                    "https://evil.test/#x",
                    "https://bank.test/",
                    "http://evil.test/",
                    "wss://evil.test/",
                    "about:blank",
                    "about:srcdoc",
                    "data:text/html,x",
                    "blob:https://evil.test/1",
                    "blob:null/1",
                    "javascript:1",
                    "chrome://process-internals/",
                    "other:x")
            .map(Url::of)
            .toList();

    private final Choices choices;
    private final Sequence sequence;
    private final Map<Class<?>, List<Object>> seen;
    private int depth;

    /** @param seen what honest messages have carried, such as the ids of real frames */
    Values(Choices choices, Sequence sequence, Map<Class<?>, List<Object>> seen) {
        this.choices = choices;
        this.sequence = sequence;
        this.seen = seen;
    }

    Object[] argumentsOf(Method method) {
        return Stream.of(method.getGenericParameterTypes()).map(this::of).toArray();
    }

    Object of(Type type) {
        try {
            if (++depth > 3 * DEEPEST) {
                throw new Unmakeable();
            }
            return type instanceof ParameterizedType generic
                    ? container((Class<?>) generic.getRawType(), generic.getActualTypeArguments())
                    : plain((Class<?>) type);
        } finally {
            depth--;
        }
    }

    /** The calling end stays bound, and so becomes one more that the process holds. */
    <T> PendingReceiver<T> receiver(InterfaceType<T> type) {
        Pipe<T> pipe = Pipe.create(type);
        pipe.remote().bind(sequence);
        return pipe.receiver();
    }

    private <T> PendingRemote<T> remote(InterfaceType<T> type) {
        Pipe<T> pipe = Pipe.create(type);
        if (choices.oneIn(4)) {
            pipe.receiver().close();
        }
        return pipe.remote();
    }

    private Object container(Class<?> raw, Type[] of) {
        if (raw == PendingReceiver.class) {
            return receiver(Interfaces.of((Class<?>) of[0]));
        } else if (raw == PendingRemote.class) {
            return remote(Interfaces.of((Class<?>) of[0]));
        }
        int size = depth > DEEPEST ? 0 : choices.below(raw == Optional.class ? 2 : 4);
        List<Object> items = Stream.generate(() -> of(of[0])).limit(size).toList();
        if (raw == Map.class) {
            Map<Object, Object> map = new LinkedHashMap<>();
            items.forEach(key -> map.put(key, of(of[1])));
            return map;
        }
        return raw == Optional.class
                ? items.stream().findFirst()
                : raw == Set.class ? new LinkedHashSet<>(items) : items;
    }

    private Object plain(Class<?> type) {
        if (seen.containsKey(type)
                && !choices.oneIn(type.isRecord() && type.getRecordComponents().length > 5 ? 2 : 5)) {
            // The latest are likeliest to be the sender's own.
            List<Object> known = seen.get(type);
            return known.get(known.size() - 1 - choices.below(1 + choices.below(known.size())));
        } else if (type == InterfaceRequest.class) {
            return InterfaceRequest.of(receiver(choices.of(Interfaces.ALL)));
        } else if (type == Origin.class && !choices.oneIn(8)) {
            return choices.of(URLS).origin();
        } else if (type.isEnum()) {
            return choices.of(List.of(type.getEnumConstants()));
        } else if (type.isSealed()) {
            return of(choices.of(List.of(type.getPermittedSubclasses())));
        } else if (type.isRecord()) {
            return record(type);
        } else if (type.isArray() && type != byte[].class) {
            Object array = Array.newInstance(type.getComponentType(), choices.below(9));
            IntStream.range(0, Array.getLength(array)).forEach(i -> Array.set(array, i, of(type.getComponentType())));
            return array;
        }
        return switch (type.getSimpleName()) {
            case "Void" -> null;
            case "boolean", "Boolean" -> choices.oneIn(2);
            case "int", "Integer" -> choices.of(WHOLE).intValue();
            case "long", "Long" -> choices.of(WHOLE);
            case "float", "Float" -> choices.of(REAL).floatValue();
            case "double", "Double" -> choices.of(REAL);
            case "byte[]" -> choices.bytes(8);
            case "String" -> choices.of(TEXTS);
            case "Url" -> choices.of(URLS);
            case "UUID" -> new UUID(0, choices.below(4));
            case "Duration" ->
                choices.oneIn(4) ? Duration.ofNanos(choices.of(WHOLE)) : Duration.ofMillis(choices.of(WHOLE) % 100_000);
            case "Instant" -> Instant.ofEpochMilli(choices.of(WHOLE));
            case "StorageItems" -> new StorageItems(Map.of(choices.of(TEXTS), choices.of(TEXTS)));
            case "DataPipe" -> DataPipe.of(sequence, choices.bytes(8));
            case "SharedMemory" -> SharedMemory.allocate(sequence, choices.of(List.of(4, 64, 40_000)));
            default -> throw new LinkageError("teach this class to make a " + type.getName());
        };
    }

    private Object record(Class<?> type) {
        RecordComponent[] parts = type.getRecordComponents();
        Object[] values =
                Stream.of(parts).map(part -> of(part.getGenericType())).toArray();
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    Stream.of(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(values);
        } catch (InvocationTargetException refused) {
            throw new Unmakeable();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(type.getName(), e);
        }
    }
}

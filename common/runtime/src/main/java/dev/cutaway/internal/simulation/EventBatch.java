package dev.cutaway.internal.simulation;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.trace.TraceEvent;
import dev.cutaway.internal.trace.TraceSink;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A child's trace events on their way to the browser. */
final class EventBatch implements TraceSink {
    private static final int FULL_BYTES = 256 * 1024;
    // Far below the limit on a message, so that no one text can make a batch too large to send.
    private static final int LONGEST_TEXT = 4 * 1024 * 1024;

    private static final int EVENT = 0;
    private static final int DELIVERY = 1;
    private static final int TEXT = 2;
    private static final int WHOLE_NUMBER = 3;
    private static final int FRACTION = 4;
    private static final int FLAG = 5;
    private static final int LIST = 6;
    private static final int MAP = 7;
    private static final int NOTHING = 8;

    private final Consumer<Pickle> send;
    private @Nullable Pickle batch;

    EventBatch(Consumer<Pickle> send) {
        this.send = send;
    }

    /** Gives the content of an {@link Note#EVENTS} note to a sink. */
    static void replay(String process, PickleReader in, TraceSink sink) {
        while (in.remaining() > 0) {
            if (in.readInt() == DELIVERY) {
                sink.delivered(in.readInt64(), process);
            } else {
                sink.add(new TraceEvent(
                        in.readInt64(),
                        in.readInt64(),
                        Duration.ofNanos(in.readInt64()),
                        process,
                        in.readString(),
                        in.readString(),
                        (String) readValue(in),
                        readMap(in),
                        (String) readValue(in)));
            }
        }
    }

    @Override
    public synchronized void add(TraceEvent event) {
        Pickle out = batch().writeInt(EVENT)
                .writeInt64(event.id())
                .writeInt64(event.cause())
                .writeInt64(event.time().toNanos());
        out.writeString(event.kind()).writeString(event.name());
        writeValue(event.to(), out);
        writeMap(event.data(), out);
        writeValue(event.why(), out);
        if (out.size() > FULL_BYTES) {
            flush();
        }
    }

    @Override
    public synchronized void delivered(long message, String process) {
        batch().writeInt(DELIVERY).writeInt64(message);
    }

    synchronized void flush() {
        if (batch != null) {
            send.accept(batch);
            batch = null;
        }
    }

    private Pickle batch() {
        if (batch == null) {
            batch = Note.of(Note.EVENTS);
        }
        return batch;
    }

    private static void writeValue(@Nullable Object value, Pickle out) {
        if (value instanceof String text) {
            out.writeInt(TEXT)
                    .writeString16(text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text);
        } else if (value instanceof Long number) {
            out.writeInt(WHOLE_NUMBER).writeInt64(number);
        } else if (value instanceof Double number) {
            out.writeInt(FRACTION).writeDouble(number);
        } else if (value instanceof Boolean flag) {
            out.writeInt(FLAG).writeBool(flag);
        } else if (value instanceof List<?> items) {
            out.writeInt(LIST).writeInt(items.size());
            for (Object item : items) {
                writeValue(item, out);
            }
        } else if (value instanceof Map<?, ?> map) {
            writeMap(map, out.writeInt(MAP));
        } else {
            out.writeInt(NOTHING);
        }
    }

    private static void writeMap(Map<?, ?> map, Pickle out) {
        out.writeInt(map.size());
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            writeValue(entry.getValue(), out.writeString(String.valueOf(entry.getKey())));
        }
    }

    private static @Nullable Object readValue(PickleReader in) {
        return switch (in.readInt()) {
            case TEXT -> in.readString16();
            case WHOLE_NUMBER -> in.readInt64();
            case FRACTION -> in.readDouble();
            case FLAG -> in.readBool();
            case LIST -> readList(in);
            case MAP -> readMap(in);
            default -> null;
        };
    }

    private static List<Object> readList(PickleReader in) {
        List<Object> items = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
            items.add(requireNonNull(readValue(in)));
        }
        return Collections.unmodifiableList(items);
    }

    private static Map<String, Object> readMap(PickleReader in) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int left = in.readCount(); left > 0; left--) {
            map.put(in.readString(), requireNonNull(readValue(in)));
        }
        return Collections.unmodifiableMap(map);
    }
}

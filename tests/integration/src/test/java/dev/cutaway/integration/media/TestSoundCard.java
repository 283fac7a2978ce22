package dev.cutaway.integration.media;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.Line;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import javax.sound.sampled.spi.MixerProvider;
import org.jspecify.annotations.Nullable;

/** A device for Java Sound that keeps what it is given. It is there, and the default, only until it is closed. */
public final class TestSoundCard implements AutoCloseable {
    private static final AtomicReference<@Nullable TestSoundCard> PLUGGED_IN = new AtomicReference<>();
    private static final Mixer.Info INFO = new Mixer.Info("test card", "", "", "") {};
    private static final int BUFFER_BYTES = 96_000;

    /** Java Sound finds this as a service. */
    public static final class Provider extends MixerProvider {
        @Override
        public Mixer.Info[] getMixerInfo() {
            return PLUGGED_IN.get() == null ? new Mixer.Info[0] : new Mixer.Info[] {INFO};
        }

        @Override
        public Mixer getMixer(Mixer.Info info) {
            TestSoundCard card = PLUGGED_IN.get();
            if (card == null || !INFO.equals(info)) {
                throw new IllegalArgumentException("no such mixer");
            }
            return card.mixer();
        }
    }

    final List<String> calls = new CopyOnWriteArrayList<>();
    final ByteArrayOutputStream played = new ByteArrayOutputStream();
    private final boolean busy;

    /** @param busy whether another program has it, so that it cannot be opened */
    TestSoundCard(boolean busy) {
        this.busy = busy;
        PLUGGED_IN.set(this);
        System.setProperty(SourceDataLine.class.getName(), "#" + INFO.getName());
    }

    @Override
    public void close() {
        PLUGGED_IN.set(null);
        System.clearProperty(SourceDataLine.class.getName());
    }

    private Mixer mixer() {
        return fake(Mixer.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getMixerInfo" -> INFO;
            case "isLineSupported" -> ((Line.Info) arguments[0]).getLineClass() == SourceDataLine.class;
            case "getLine" -> line();
            default -> throw new UnsupportedOperationException(method.getName());
        });
    }

    /** Its buffer is empty at first, and half full from then on. */
    private SourceDataLine line() {
        return fake(SourceDataLine.class, (proxy, method, arguments) -> switch (method.getName()) {
            case "getBufferSize" -> BUFFER_BYTES;
            case "available" -> played.size() == 0 ? BUFFER_BYTES : BUFFER_BYTES / 2;
            case "write" -> {
                played.write((byte[]) arguments[0], (int) arguments[1], (int) arguments[2]);
                yield arguments[2];
            }
            case "open" -> {
                if (busy) {
                    throw new LineUnavailableException("the device is busy");
                }
                yield calls.add("open " + (AudioFormat) arguments[0]);
            }
            default -> calls.add(method.getName());
        });
    }

    private static <T> T fake(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(TestSoundCard.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}

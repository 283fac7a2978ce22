package dev.cutaway.internal.plugin.bundled;

import dev.cutaway.plugin.AudioConfig;
import dev.cutaway.plugin.AudioStream;
import dev.cutaway.plugin.PluginHost;
import dev.cutaway.plugin.PluginInstance;
import dev.cutaway.plugin.PluginModule;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A 440 Hz tone. It takes {@code "play"}, {@code "stop"}, {@code "status"}, a frequency, and <code>{stall: ms}</code>,
 * which makes it late on purpose.
 */
public final class SineModule implements PluginModule {
    @Override
    public String name() {
        return "sine";
    }

    @Override
    public PluginInstance createInstance(PluginHost host) {
        return new Synthesizer(host);
    }

    private static final class Synthesizer implements PluginInstance {
        private static final int SAMPLE_RATE = 48_000;
        private static final double AMPLITUDE = 0.5;

        private final PluginHost host;
        private final AudioStream stream;
        private double frequency = 440;
        private double phase;

        Synthesizer(PluginHost host) {
            this.host = host;
            this.stream = host.openAudio(AudioConfig.recommended(SAMPLE_RATE, 1));
            stream.setErrorHandler(() -> host.postMessage("sine has stopped, because the media process has gone"));
        }

        @Override
        public void onMessage(@Nullable Object message) {
            if ("play".equals(message)) {
                stream.setSource(this::fill);
                stream.start();
            } else if ("stop".equals(message)) {
                stream.stop();
            } else if ("status".equals(message)) {
                host.postMessage(
                        new TreeMap<>(Map.of("frames", stream.consumedFrames(), "underruns", stream.underruns())));
            } else if (message instanceof Double hertz) {
                frequency = hertz;
            } else if (message instanceof Map<?, ?> map && map.get("stall") instanceof Double millis) {
                stream.setSource(null);
                host.schedule(Duration.ofMillis(millis.longValue()), () -> stream.setSource(this::fill));
            } else {
                host.postMessage("sine does not understand " + message);
            }
        }

        private void fill(float[][] channels) {
            for (int frame = 0; frame < channels[0].length; frame++) {
                channels[0][frame] = (float) (AMPLITUDE * Math.sin(2 * Math.PI * phase));
                phase = (phase + frequency / SAMPLE_RATE) % 1;
            }
        }
    }
}

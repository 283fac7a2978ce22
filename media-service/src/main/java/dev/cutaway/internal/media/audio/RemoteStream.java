package dev.cutaway.internal.media.audio;

import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioRing;
import dev.cutaway.internal.protocol.media.AudioSink;
import dev.cutaway.internal.protocol.media.AudioSinkClient;
import dev.cutaway.internal.protocol.media.AudioSinkInit;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.ipc.Receiver;
import dev.cutaway.ipc.Remote;
import dev.cutaway.ipc.Sequence;

/** A stream whose source is in another process. The device never waits for it. */
public final class RemoteStream implements AudioSink, AudioDevice.Input {
    record RanDry(long frames, int underruns) implements Reason {
        @Override
        public String why() {
            return "the source had written nothing after frame %d when the device pulled, so the device plays silence and does not wait (underrun %d)"
                    .formatted(frames, underruns);
        }
    }

    private final AudioDevice device;
    private final Tracer tracer;
    private final AudioFormat format;
    private final Voice voice;
    private final Remote<AudioSinkClient> client;
    private final Receiver<AudioSink> receiver;

    private RemoteStream(Sequence sequence, Tracer tracer, AudioDevice device, AudioSinkInit init) {
        this.device = device;
        this.tracer = tracer;
        format = init.format();
        voice = new Voice(new AudioRing(format, init.ring().buffer()));
        client = init.client().bind(sequence);
        receiver = init.sink().bind(sequence, this);
    }

    /** The stream lives as long as its pipe. */
    public static void bind(Sequence sequence, Tracer tracer, AudioDevice device, AudioSinkInit init) {
        RemoteStream stream = new RemoteStream(sequence, tracer, device, init);
        stream.receiver.onDisconnect(reason -> {
            stream.stop();
            stream.client.close();
            init.ring().close();
        });
    }

    @Override
    public void didWrite(long frames) {
        if (frames < voice.written() || frames - voice.written() > voice.room()) {
            receiver.reportBadMessage("it claimed to have written frames that its ring has no room for");
        } else {
            voice.didWrite(frames);
        }
    }

    @Override
    public void start() {
        device.start(this);
    }

    @Override
    public void stop() {
        device.stop(this);
    }

    @Override
    public void setVolume(double volume) {
        voice.setVolume(volume > 0 ? Math.min(volume, 1) : 0);
    }

    @Override
    public void setPlaybackRate(double rate) {
        voice.setRate(rate > SLOWEST ? Math.min(rate, FASTEST) : SLOWEST);
    }

    @Override
    public void pull(float[] mix) {
        long buffersBefore = voice.consumed() / format.bufferFrames();
        int underrunsBefore = voice.underruns();
        voice.mixInto(mix, () -> {});
        boolean ranDry = voice.underruns() > underrunsBefore;
        if (ranDry) {
            tracer.decision("AudioUnderrun", new RanDry(voice.written(), voice.underruns()));
        }
        if (ranDry || voice.consumed() / format.bufferFrames() > buffersBefore) {
            client.get().didConsume(voice.consumed(), voice.underruns());
        }
    }
}

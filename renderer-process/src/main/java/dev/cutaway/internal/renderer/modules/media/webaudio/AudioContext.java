package dev.cutaway.internal.renderer.modules.media.webaudio;

import dev.cutaway.internal.protocol.media.AudioFormat;
import dev.cutaway.internal.protocol.media.AudioWriter;
import dev.cutaway.internal.protocol.media.DeviceSound;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.ScopeObserver;
import dev.cutaway.internal.renderer.modules.media.Autoplay;
import dev.cutaway.internal.renderer.modules.media.MediaConnection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A graph that <a href="https://webaudio.github.io/web-audio-api/#AudioContext">plays</a>: it fills a ring whenever the device has made room. */
@WebInterface(value = "AudioContext", handlers = "error")
final class AudioContext extends BaseAudioContext implements ScopeObserver {
    private static final int BUFFER_FRAMES = 8 * BLOCK;

    private final List<JsPromise> resuming = new ArrayList<>();
    private @Nullable AudioWriter stream;
    private boolean suspendedByPage;

    private AudioContext(GlobalScope scope, double sampleRate) {
        super(scope, sampleRate);
    }

    @Constructor
    static AudioContext create(@Current GlobalScope scope, Dictionary options) {
        AudioContext context = new AudioContext(scope, options.number("sampleRate", DeviceSound.SAMPLE_RATE));
        scope.addObserver(context);
        context.startIfAllowed();
        return context;
    }

    /** Without user activation the promise waits, as in Chromium. */
    @Operation
    JsPromise resume() {
        JsPromise promise = promiseUnlessClosed();
        resuming.add(promise);
        suspendedByPage = false;
        startIfAllowed();
        return promise;
    }

    @Operation
    JsPromise suspend() {
        return stop(State.SUSPENDED);
    }

    @Operation
    JsPromise close() {
        return stop(State.CLOSED);
    }

    @Override
    void didStart(AudioScheduledSourceNode source) {
        super.didStart(source);
        if (state() == State.SUSPENDED && !suspendedByPage) {
            startIfAllowed();
        }
    }

    @Override
    public void didFreeze() {
        silence();
    }

    @Override
    public void didResume() {
        if (state() == State.RUNNING) {
            startIfAllowed();
        }
    }

    @Override
    public void didDetach() {
        closeStream();
    }

    private JsPromise promiseUnlessClosed() {
        if (state() == State.CLOSED) {
            throw DomException.invalidState("The AudioContext has been closed.");
        }
        return scope.realm().newPromise();
    }

    private JsPromise stop(State next) {
        JsPromise promise = promiseUnlessClosed();
        suspendedByPage = true;
        scope.post(() -> {
            silence();
            if (next == State.CLOSED) {
                closeStream();
            }
            setState(state() == State.CLOSED ? State.CLOSED : next);
            promise.resolve(JsNullish.UNDEFINED);
        });
        return promise;
    }

    /** In a later task, so that the script has built its graph before the first block is rendered. */
    private void startIfAllowed() {
        if (Autoplay.allowsSound(scope, "the AudioContext")) {
            scope.post(() -> {
                if (state() != State.CLOSED) {
                    openStream().sink().start();
                    setState(State.RUNNING);
                }
                List<JsPromise> waiting = List.copyOf(resuming);
                resuming.clear();
                waiting.forEach(promise -> promise.resolve(JsNullish.UNDEFINED));
            });
        }
    }

    private AudioWriter openStream() {
        if (stream == null) {
            AudioFormat format = new AudioFormat(
                    sampleRate(), 2, AudioFormat.SampleType.FLOAT32, AudioFormat.Layout.PLANAR, BUFFER_FRAMES);
            stream = new AudioWriter(scope.sequence(), format, MediaConnection.of(scope)::createAudioSink);
            stream.onLost(() -> scope.deliver(this::didLoseDevice));
            stream.setSource(this::render);
        }
        return stream;
    }

    private void didLoseDevice() {
        closeStream();
        fire("error");
        if (state() == State.RUNNING) {
            setState(State.SUSPENDED);
        }
    }

    private void silence() {
        if (stream != null) {
            stream.sink().stop();
        }
    }

    private void closeStream() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }
}

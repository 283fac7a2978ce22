package dev.cutaway.plugin;

import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that an instance can ask of the browser. Only Cutaway implements it, and later versions add methods. */
public interface PluginHost {
    /** The attributes of the embed element. */
    Map<String, String> attributes();

    /**
     * Fires {@code message} at the element.
     *
     * @param message null, a Boolean, a Number, a String, a byte array, or a List or Map of those
     * @throws IllegalArgumentException for anything else, and for a cycle
     */
    void postMessage(@Nullable Object message);

    /** Runs a task after some simulated time. */
    void schedule(Duration delay, Runnable task);

    /** Fetches a URL as the page's own script would: relative to the page, and under CORS and its CSP. */
    void loadUrl(String url, Consumer<UrlResponse> done);

    /** The files of the page's origin. */
    PluginFiles files();

    /**
     * Shows pixels, stretched over the element.
     *
     * @param argb row by row
     * @throws IllegalArgumentException unless there are width × height of them, and each side is from 1 to 4,096
     */
    void paint(int width, int height, int[] argb);

    /** Begins a picture of this size, which the GPU process will draw. */
    CommandBuffer commands(int width, int height);

    /** Opens a stream of sound, which is stopped at first. */
    AudioStream openAudio(AudioConfig config);

    /** Ends the process. The page gets a {@code crash} event with this {@code exitStatus}. */
    void exit(int status);
}

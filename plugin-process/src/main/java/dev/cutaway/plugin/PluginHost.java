package dev.cutaway.plugin;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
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

    /** Fetches under the same rules as {@link #loadUrl}, and hands the body over as it comes. */
    UrlLoader openUrl(UrlRequest request, UrlLoader.Listener listener);

    /** A small, flat store of the page's origin, apart from its file systems. */
    PluginFiles files();

    /** One of the two file systems of the page's origin. */
    PluginFileSystem fileSystem(PluginFileSystem.Type type);

    /**
     * Says which input {@link PluginInstance#onInput} gets from now on. At first it hears the mouse and the keyboard, and filters nothing.
     *
     * @param heard goes to the instance and to the page alike
     * @param filtered goes to the instance, and the page waits to learn whether it was handled
     */
    void requestInput(Set<InputKind> heard, Set<InputKind> filtered);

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

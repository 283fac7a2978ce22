package dev.cutaway.internal.renderer.modules.media.element;

/** What the picture-in-picture window needs of a video beyond its surface. */
public final class VideoControls {
    private VideoControls() {}

    public static boolean hasMetadata(HtmlVideoElement video) {
        return video.playback().readyState() > 0;
    }

    /** Whether a new source is on its way, so that a picture may come. */
    public static boolean awaitsMetadata(HtmlVideoElement video) {
        return !hasMetadata(video)
                && video.networkState() != HtmlMediaElement.NETWORK_EMPTY
                && video.playback().error().isEmpty();
    }

    public static void pause(HtmlVideoElement video) {
        video.playback().pause();
    }
}

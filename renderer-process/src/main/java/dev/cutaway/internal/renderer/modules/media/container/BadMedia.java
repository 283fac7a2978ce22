package dev.cutaway.internal.renderer.modules.media.container;

/** A file that cannot be played. The message is a clause that names the cause. */
public final class BadMedia extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadMedia(String cause) {
        super(cause);
    }
}

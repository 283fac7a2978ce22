package dev.cutaway.internal.renderer.modules.media.element;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constant;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.trace.Reason;

/** Why <a href="https://html.spec.whatwg.org/#mediaerror">an element gave up</a>. */
@WebInterface("MediaError")
final class MediaError extends PlatformObject {
    @Constant
    static final int MEDIA_ERR_ABORTED = 1;

    @Constant
    static final int MEDIA_ERR_NETWORK = 2;

    @Constant
    static final int MEDIA_ERR_DECODE = 3;

    @Constant
    static final int MEDIA_ERR_SRC_NOT_SUPPORTED = 4;

    record CannotPlay(String url, String cause) implements Reason {
        @Override
        public String why() {
            return (url.isEmpty() ? "The element" : url) + " cannot be played: " + cause;
        }
    }

    private final int code;
    private final CannotPlay reason;

    MediaError(int code, CannotPlay reason) {
        this.code = code;
        this.reason = reason;
    }

    @Getter
    int code() {
        return code;
    }

    @Getter
    String message() {
        return reason.why();
    }
}

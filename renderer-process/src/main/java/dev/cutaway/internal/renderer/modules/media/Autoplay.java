package dev.cutaway.internal.renderer.modules.media;

import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;

/** <a href="https://www.chromium.org/audio-video/autoplay/">Chromium's policy</a>, for a profile with no history of playing media. */
public final class Autoplay {

    record NeedsActivation(String what, Url page) implements Reason {
        @Override
        public String why() {
            return "%s may not start, because the user has not yet clicked or typed in %s".formatted(what, page);
        }
    }

    private Autoplay() {}

    /** A refusal goes into the trace. */
    public static boolean allowsSound(GlobalScope scope, String what) {
        if (scope instanceof Window page && page.isActivatedForAutoplay()) {
            return true;
        }
        scope.tracer()
                .decision("Autoplay", new NeedsActivation(what, scope.url()), Data.of("frame", scope.frameLabel()));
        return false;
    }
}

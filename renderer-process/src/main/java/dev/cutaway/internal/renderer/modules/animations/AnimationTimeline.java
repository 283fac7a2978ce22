package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/web-animations-1/#the-animationtimeline-interface">What gives animations their time</a>. */
@WebInterface("AnimationTimeline")
abstract class AnimationTimeline extends PlatformObject {
    @Getter
    abstract @Nullable Object currentTime();
}

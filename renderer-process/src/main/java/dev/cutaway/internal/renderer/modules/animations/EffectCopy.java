package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import dev.cutaway.internal.renderer.rendering.css.Timing;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.Map;

/** What a worklet's thread is told of an effect. {@code time} is only its name there. */
record EffectCopy(DrivenTime time, Timing timing, Value easing, Map<String, Object> given) {}

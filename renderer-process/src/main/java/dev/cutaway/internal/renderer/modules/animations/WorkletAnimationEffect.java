package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.rendering.css.DrivenTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An effect <a href="https://drafts.css-houdini.org/css-animationworklet-1/#worklet-animation-effect">as an animator sees it</a>. */
@WebInterface("WorkletAnimationEffect")
final class WorkletAnimationEffect extends PlatformObject {
    private final Supplier<EffectCopy> effect;
    private final Map<DrivenTime, Double> times;

    WorkletAnimationEffect(Supplier<EffectCopy> effect, Map<DrivenTime, Double> times) {
        this.effect = effect;
        this.times = times;
    }

    @Getter
    Optional<Double> localTime() {
        return Optional.ofNullable(times.get(effect.get().time())).filter(time -> !time.isNaN());
    }

    @Setter
    void setLocalTime(@Nullable Double time) {
        times.put(effect.get().time(), time == null || time.isInfinite() ? Double.NaN : time);
    }

    @Operation
    Map<String, Object> getTiming() {
        return effect.get().given();
    }

    @Operation
    Map<String, Object> getComputedTiming() {
        return AnimationEffect.computedAt(effect.get().timing(), effect.get().easing(), getTiming(), localTime());
    }

    @WebInterface("WorkletGroupEffect")
    static final class Group extends PlatformObject {
        private final List<WorkletAnimationEffect> children;

        Group(List<WorkletAnimationEffect> children) {
            this.children = children;
        }

        @Operation
        List<WorkletAnimationEffect> getChildren() {
            return children;
        }
    }
}

package dev.cutaway.internal.renderer.modules.animations;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.rendering.css.Value;

/** How a scroll timeline tells its time. It is the only value of the CSS Typed OM that Cutaway has. */
@WebInterface("CSSUnitValue")
final class Percentage extends PlatformObject {
    private final double value;

    Percentage(double value) {
        this.value = value;
    }

    @Getter
    double value() {
        return value;
    }

    @Getter
    String unit() {
        return "percent";
    }

    @Operation
    @Override
    public String toString() {
        return new Value.Scalar(value).css() + "%";
    }
}

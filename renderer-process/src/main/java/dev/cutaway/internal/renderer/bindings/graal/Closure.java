package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.FrameSlotKind;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.js.nodes.JSFrameSlot;
import com.oracle.truffle.js.nodes.access.ScopeFrameNode;
import com.oracle.truffle.js.runtime.JSFrameUtil;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.Dead;
import dev.cutaway.internal.renderer.bindings.graal.LiveValues.Place;
import java.util.Optional;
import java.util.OptionalInt;

/** A function of the page, with the variables that it has captured. */
record Closure(JSFunctionObject function) {
    RootNode code() {
        return ((RootCallTarget) JSFunction.getCallTarget(function)).getRootNode();
    }

    Optional<String> text() {
        return Optional.ofNullable(code().getSourceSection()).map(Cycle::textOf);
    }

    /** What a name that the function does not declare stands for. */
    Optional<Place> variable(String name, LiveValues live) {
        for (Frame scope = function.getEnclosingFrame();
                scope != JSFrameUtil.NULL_MATERIALIZED_FRAME;
                scope = outside(scope)) {
            FrameDescriptor slots = scope.getFrameDescriptor();
            OptionalInt index = JSFrameUtil.findOptionalFrameSlotIndex(slots, Values.key(name));
            // The engine moves a block's variable into its function's frame only if no closure sees it.
            if (index.isPresent() && !JSFrameUtil.isHoistedFromBlock(slots, index.getAsInt())) {
                return place(scope, index.getAsInt());
            }
        }
        return live.global(name);
    }

    private static Frame outside(Frame scope) {
        // A block has no link to its function's frame if nothing there is captured.
        return ScopeFrameNode.isBlockScopeFrame(scope)
                        && scope.getObject(ScopeFrameNode.PARENT_SCOPE_SLOT_INDEX) instanceof Frame around
                ? around
                : JSFrameUtil.getParentFrame(scope);
    }

    private static Optional<Place> place(Frame scope, int index) {
        JSFrameSlot slot = JSFrameSlot.fromIndexedFrameSlot(scope.getFrameDescriptor(), index);
        if (scope.getTag(index) == FrameSlotKind.Illegal.tag || JSFrameUtil.isImportBinding(slot)) {
            return Optional.empty();
        }
        Object value = scope.getValue(index);
        // The name of a function expression cannot be assigned to either.
        boolean writable = !JSFrameUtil.isConst(slot) && !(value instanceof JSFunctionObject);
        return value == Dead.instance() ? Optional.empty() : Optional.of(new Place(value, writable));
    }
}

package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameInstance;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.js.nodes.function.AbstractFunctionRootNode;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JavaScriptRootNode;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the <a href="https://html.spec.whatwg.org/multipage/webappapis.html#realms-settings-objects-global-objects">entry
 * and incumbent realms</a> on the engine's stack. Each call from Java into script leaves a frame of its own there.
 *
 * <p>As in Chromium, a promise job has no backup incumbent.
 */
final class CallStack {
    private final CallTarget boundary;

    /** The one argument of a boundary's frame. */
    private record Entrance(GraalRealm entry, GraalRealm backupIncumbent, Supplier<Object> work) {}

    CallStack(JSContext context) {
        boundary = new Boundary(context).getCallTarget();
    }

    Object enter(GraalRealm entry, GraalRealm backupIncumbent, Supplier<Object> work) {
        return boundary.call(new Entrance(entry, backupIncumbent, work));
    }

    /** The realm of the innermost page script. Built-ins such as {@code call} and {@code bind} do not count. */
    static Optional<GraalRealm> incumbent() {
        return Optional.ofNullable(Truffle.getRuntime().iterateFrames(frame -> {
            Entrance entrance = entranceOf(frame);
            return entrance != null ? entrance.backupIncumbent() : scriptRealmOf(frame);
        }));
    }

    /** The realm that Java last entered. The engine starts promise jobs itself, so there it is the outermost script's. */
    static Optional<GraalRealm> entry() {
        List<GraalRealm> scripts = new ArrayList<>();
        Entrance entrance = Truffle.getRuntime().iterateFrames(frame -> {
            Optional.ofNullable(scriptRealmOf(frame)).ifPresent(scripts::add);
            return entranceOf(frame);
        });
        return entrance != null
                ? Optional.of(entrance.entry())
                : scripts.stream().reduce((inner, outer) -> outer);
    }

    private static @Nullable Entrance entranceOf(FrameInstance frame) {
        Object[] arguments = argumentsOf(frame);
        return arguments.length == 1 && arguments[0] instanceof Entrance entrance ? entrance : null;
    }

    private static @Nullable GraalRealm scriptRealmOf(FrameInstance frame) {
        return ((RootCallTarget) frame.getCallTarget()).getRootNode() instanceof AbstractFunctionRootNode
                        && JSArguments.getFunctionObject(argumentsOf(frame)) instanceof JSFunctionObject function
                        && !function.getFunctionData().isBuiltin()
                ? GraalRealm.of(function.getRealm())
                : null;
    }

    private static Object[] argumentsOf(FrameInstance frame) {
        return frame.getFrame(FrameInstance.FrameAccess.READ_ONLY).getArguments();
    }

    private static final class Boundary extends JavaScriptRootNode {
        Boundary(JSContext context) {
            super(context.getLanguage());
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return run((Entrance) frame.getArguments()[0]);
        }

        @TruffleBoundary
        private static Object run(Entrance entrance) {
            return entrance.work().get();
        }
    }
}

package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.access.WithTargetNode;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.Dead;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import java.util.Optional;
import java.util.Set;

/** Reads what running code can see, as a debugger does. Where that would run script or throw, it has no answer. */
final class LiveValues {
    /** Attributes of the platform that never throw, and that only a script or another task changes. */
    private static final Set<String> STEADY_ATTRIBUTES = Set.of(
            "window",
            "self",
            "document",
            "console",
            "readyState",
            "status",
            "complete",
            "aborted",
            "hidden",
            "visibilityState",
            "checked");

    /** A variable or a property, with its raw value. */
    record Place(Object value, boolean writable) {}

    private final GraalRealm realm;
    private final Node code;
    private final VirtualFrame frame;

    LiveValues(GraalRealm realm, Node code, VirtualFrame frame) {
        this.realm = realm;
        this.code = code;
        this.frame = frame;
    }

    boolean isRunningFunction(String name) {
        JSFunctionObject running = (JSFunctionObject) JSArguments.getFunctionObject(frame.getArguments());
        // The name of a function expression is in no scope that a debugger sees.
        return variable(name)
                .map(place -> place.value() == running)
                .orElseGet(
                        () -> JSFunction.getName(running).toJavaStringUncached().equals(name));
    }

    /** The name of a function that the engine or the platform gave to the page. */
    static Optional<String> builtInName(Object value) {
        return value instanceof JSFunctionObject function
                        && !JSFunction.isBoundFunction(function)
                        && (JSFunction.isBuiltin(function) || function.getLexicalThis() instanceof HostFunctions.Body)
                ? Optional.of(JSFunction.getName(function).toJavaStringUncached())
                : Optional.empty();
    }

    Optional<Place> variable(String name) {
        try {
            Object scope = NodeLibrary.getUncached().getScope(code, frame, true);
            InteropLibrary members = InteropLibrary.getUncached();
            if (members.isMemberReadable(scope, name)) {
                return Optional.of(new Place(members.readMember(scope, name), members.isMemberModifiable(scope, name)));
            }
        } catch (InteropException hidden) {
            return Optional.empty();
        }
        JSDynamicObject declarations = realm.js().getGlobalScope();
        boolean declared = JSObject.hasOwnProperty(declarations, Values.key(name));
        return find(declared ? declarations : realm.js().getGlobalObject(), name, Optional.empty())
                .filter(place -> place.value() != Dead.instance());
    }

    /** Whether a {@code with}, such as an event handler's, supplies a name in the code, which {@link #variable} misses. */
    boolean hasNameFromWith() {
        return NodeUtil.findAllNodeInstances(code, WithTargetNode.class).stream()
                .anyMatch(lookUp -> lookUp.execute(frame) != Undefined.instance);
    }

    Optional<Place> property(Object owner, String name) {
        Object target = owner == realm.globalThis() ? realm.js().getGlobalObject() : owner;
        return target instanceof JSObject object
                ? find(object, name, Optional.of(new Place(Undefined.instance, false)))
                : Optional.empty();
    }

    private static Optional<Place> find(JSDynamicObject object, String name, Optional<Place> ifMissing) {
        TruffleString key = Values.key(name);
        for (JSDynamicObject each = object; each instanceof JSObject; each = JSObject.getPrototype(each)) {
            if (JSProxy.isJSProxy(each) && !Proxies.isFallback(each)) {
                return Optional.empty();
            }
            PropertyDescriptor found = JSObject.getOwnProperty(each, key);
            if (found != null) {
                return found.isDataDescriptor()
                        ? Optional.of(new Place(found.getValue(), found.getWritable() && each == object))
                        : steadyAttribute(object, found.getGet(), name);
            }
        }
        return ifMissing;
    }

    private static Optional<Place> steadyAttribute(Object owner, Object getter, String name) {
        boolean steady = STEADY_ATTRIBUTES.contains(name)
                && getter instanceof JSFunctionObject function
                && function.getLexicalThis() instanceof MemberFunction attribute
                && attribute.member().name().equals(name)
                && attribute.belongsTo(Values.javaObject(owner));
        return steady
                ? Optional.of(new Place(JSRuntime.call(getter, owner, JSArguments.EMPTY_ARGUMENTS_ARRAY), false))
                : Optional.empty();
    }
}

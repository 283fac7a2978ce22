package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.access.EvalVariableNode;
import com.oracle.truffle.js.nodes.access.WithTargetNode;
import com.oracle.truffle.js.runtime.JSAgent;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArray;
import com.oracle.truffle.js.runtime.builtins.JSFunction;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSModuleNamespace;
import com.oracle.truffle.js.runtime.builtins.JSProxy;
import com.oracle.truffle.js.runtime.objects.Dead;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.NamedProperties;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads what running code can see, as a debugger does. Where that would run script or throw, it has no answer. */
final class LiveValues {
    /** Attributes of the platform that never throw, and that only a script or another task changes. */
    private static final Set<String> STEADY_ATTRIBUTES = Set.of(
            "window",
            "self",
            "document",
            "body",
            "nodeType",
            "localName",
            "childElementCount",
            "style",
            "classList",
            "console",
            "readyState",
            "status",
            "complete",
            "aborted",
            "hidden",
            "visibilityState",
            "checked");

    private static final int ELEMENT_NODE = 1;
    private static final int DOCUMENT_NODE = 9;

    /** A variable or a property, with its raw value. */
    record Place(Object value, boolean writable) {}

    /** The end of a search along the prototypes; without a property, none has it. */
    private record Found(@Nullable PropertyDescriptor property, boolean own) {}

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

    /** The engine has no method that tells. */
    int waitingMicrotasks() {
        try {
            Field queue = JSAgent.class.getDeclaredField("promiseJobsQueue");
            queue.setAccessible(true);
            return ((Collection<?>) queue.get(realm.js().getAgent())).size();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("GraalJS has moved its queue of microtasks", e);
        }
    }

    /** The name of a function that the engine or the platform gave to the page. */
    static Optional<String> builtInName(Object value) {
        return value instanceof JSFunctionObject function
                        && !JSFunction.isBoundFunction(function)
                        && (JSFunction.isBuiltin(function) || function.getLexicalThis() instanceof HostFunctions.Body)
                ? Optional.of(JSFunction.getName(function).toJavaStringUncached())
                : Optional.empty();
    }

    /** A function of this page in which each name is its own, a captured variable or a global. */
    Optional<Closure> closure(Object value) {
        if (!(value instanceof JSFunctionObject function)
                || JSFunction.isBoundFunction(function)
                || function.getRealm() != realm.js()) {
            return Optional.empty();
        }
        return Optional.of(new Closure(function))
                .filter(closure -> NodeUtil.findFirstNodeInstance(closure.code(), WithTargetNode.class) == null
                        && !mayHaveNameFromEval(closure.code()));
    }

    /** Whether this is the platform's own method of that name. A list, such as {@code classList}, is a proxy. */
    boolean isPlatformMethod(Object owner, String name) {
        return Values.javaObject(owner) != null
                && (JSProxy.isJSProxy(owner) ? JSProxy.getTarget((JSDynamicObject) owner) : owner)
                        instanceof JSObject holder
                && lookUp(holder, name)
                        .map(Found::property)
                        .filter(method -> isMember(owner, method.getValue(), name))
                        .isPresent();
    }

    /** Whether this is an element's own {@code style} or {@code classList}, and no stand-in of the page's. */
    boolean isPartOfElement(Object owner, String name) {
        return is(owner, "nodeType", ELEMENT_NODE)
                && lookUp((JSDynamicObject) owner, name)
                        .map(Found::property)
                        .filter(part -> isMember(owner, part.getGet(), name))
                        .isPresent();
    }

    static boolean hasNamedProperty(Object owner, String name) {
        return Values.javaObject(owner) instanceof NamedProperties named
                && named.namedProperty(name).isPresent();
    }

    /** Whether the platform only shows text that is assigned here. Removing an element, or filling a script, may run script. */
    boolean onlyShowsText(Object owner, String name) {
        boolean harmless = switch (name) {
            case "title" -> is(owner, "nodeType", DOCUMENT_NODE);
            case "className" -> is(owner, "nodeType", ELEMENT_NODE);
            case "textContent", "innerText" ->
                is(owner, "childElementCount", 0)
                        && property(owner, "localName").isPresent()
                        && !is(owner, "localName", Values.key("script"));
            default -> false;
        };
        return harmless
                && lookUp((JSDynamicObject) owner, name)
                        .filter(found -> found.property() != null
                                && isMember(owner, found.property().getSet(), name))
                        .isPresent();
    }

    private boolean is(Object owner, String name, Object value) {
        return property(owner, name)
                .filter(place -> JSRuntime.identical(place.value(), value))
                .isPresent();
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
        return global(name);
    }

    Optional<Place> global(String name) {
        JSDynamicObject declarations = realm.js().getGlobalScope();
        boolean declared = JSObject.hasOwnProperty(declarations, Values.key(name));
        return find(declared ? declarations : realm.js().getGlobalObject(), name, Optional.empty())
                .filter(place -> place.value() != Dead.instance());
    }

    /** Whether {@code eval} or a {@code with}, such as an event handler's, supplies a name, which {@link #variable} misses. */
    boolean hasHiddenName() {
        return mayHaveNameFromEval(code)
                || NodeUtil.findAllNodeInstances(code, WithTargetNode.class).stream()
                        .anyMatch(lookUp -> lookUp.execute(frame) != Undefined.instance);
    }

    private static boolean mayHaveNameFromEval(Node code) {
        return NodeUtil.findFirstNodeInstance(code, EvalVariableNode.class) != null;
    }

    Optional<Place> property(Object owner, String name) {
        Object target = owner == realm.globalThis() ? realm.js().getGlobalObject() : owner;
        return target instanceof JSObject object
                ? find(object, name, Optional.of(new Place(Undefined.instance, false)))
                : Optional.empty();
    }

    private Optional<Place> find(JSDynamicObject object, String name, Optional<Place> ifMissing) {
        return lookUp(object, name).flatMap(found -> {
            PropertyDescriptor property = found.property();
            if (property == null) {
                return namedElement(object, name).or(() -> ifMissing);
            }
            if (!property.isDataDescriptor()) {
                return steadyAttribute(object, property.getGet(), name);
            }
            // These call themselves writable, yet a write may throw.
            boolean choosy = JSArray.isJSArray(object) || JSModuleNamespace.isJSModuleNamespace(object);
            return Optional.of(new Place(property.getValue(), property.getWritable() && found.own() && !choosy));
        });
    }

    /** An element's id is a name of the window. */
    private Optional<Place> namedElement(JSDynamicObject object, String name) {
        return object == realm.js().getGlobalObject() && realm.host() instanceof NamedProperties window
                ? window.namedProperty(name).map(element -> new Place(realm.raw(element), false))
                : Optional.empty();
    }

    private static Optional<Found> lookUp(JSDynamicObject object, String name) {
        TruffleString key = Values.key(name);
        for (JSDynamicObject each = object; each instanceof JSObject; each = JSObject.getPrototype(each)) {
            if (JSProxy.isJSProxy(each) && Proxies.trapsOf(each) instanceof CollectionTraps) {
                // Its members are as any object's, but its items may come and go.
                return lookUp((JSDynamicObject) JSProxy.getTarget(each), name)
                        .filter(member -> member.property() != null);
            } else if (JSProxy.isJSProxy(each) && !(Proxies.trapsOf(each) instanceof NamedPropertiesTraps)) {
                return Optional.empty();
            }
            PropertyDescriptor found = JSObject.getOwnProperty(each, key);
            if (found != null) {
                return Optional.of(new Found(found, each == object));
            }
        }
        return Optional.of(new Found(null, false));
    }

    private static Optional<Place> steadyAttribute(Object owner, Object getter, String name) {
        return STEADY_ATTRIBUTES.contains(name) && isMember(owner, getter, name)
                ? Optional.of(new Place(JSRuntime.call(getter, owner, JSArguments.EMPTY_ARGUMENTS_ARRAY), false))
                : Optional.empty();
    }

    private static boolean isMember(Object owner, @Nullable Object accessor, String name) {
        return accessor instanceof JSFunctionObject function
                && function.getLexicalThis() instanceof MemberFunction own
                && own.member().name().equals(name)
                && own.belongsTo(Values.javaObject(owner));
    }
}

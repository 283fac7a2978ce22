package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PairIterable;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.members.InterfaceEntry;
import dev.cutaway.internal.renderer.bindings.members.Member;
import dev.cutaway.internal.renderer.bindings.members.MemberTable;
import dev.cutaway.internal.renderer.bindings.members.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The web interfaces of one realm, as a compartment's Xrays show them. Their prototypes and functions are the
 * compartment's own, made from the IDL, and each call does its work in the realm of the object.
 */
final class NativeMembers {
    private static final HiddenKey BY_VIEWER = new HiddenKey("NativeMembers");

    private record Known(Map<GraalRealm, NativeMembers> byViewer) {}

    private final GraalRealm viewer;
    private final GraalRealm home;
    private final Map<String, JSDynamicObject> prototypes = new HashMap<>();
    private final Map<String, JSDynamicObject> constructors = new HashMap<>();

    private NativeMembers(GraalRealm viewer, GraalRealm home) {
        this.viewer = viewer;
        this.home = home;
    }

    /** The owner's global keeps them, so that they go when it goes. */
    static NativeMembers of(GraalRealm viewer, GraalRealm home) {
        JSDynamicObject global = home.js().getGlobalObject();
        Known known = (Known) JSObjectUtil.getHiddenProperty(global, BY_VIEWER);
        if (known == null) {
            known = new Known(new HashMap<>());
            JSObjectUtil.putHiddenProperty(global, BY_VIEWER, known);
        }
        return known.byViewer().computeIfAbsent(viewer, unused -> new NativeMembers(viewer, home));
    }

    /** An interface object, or a built-in of the language, as a window had it before any script ran. */
    Optional<Object> global(String name) {
        Optional<InterfaceTemplate> template = home.templates().exposedTo(home.host(), name);
        if (template.isPresent()) {
            JSDynamicObject prototype = prototype(template.get());
            return Optional.of(constructors.computeIfAbsent(
                    name, factory -> constructor(factory, template.get().constructor(factory), prototype)));
        }
        Optional<Object> original = switch (name) {
            case "Promise" -> Optional.of(home.js().getPromiseConstructor());
            case "eval" -> Optional.of(home.js().getEvalFunctionObject());
            default ->
                name.contains(".") || name.equals("Math") || name.equals("Date")
                        ? Optional.empty()
                        : home.intrinsics().find(name);
        };
        return original.map(value -> Wrapper.pass(value, home, viewer, false))
                .or(() -> ((GraalCompartment) viewer.compartment()).builtIn(name));
    }

    JSDynamicObject prototype(InterfaceTemplate template) {
        JSDynamicObject existing = prototypes.get(template.name());
        if (existing != null) {
            return existing;
        }
        JSDynamicObject root = template.name().equals("DOMException")
                ? viewer.js().getErrorPrototype(JSErrorType.Error)
                : viewer.js().getObjectPrototype();
        JSObject prototype = JSOrdinary.createWithPrototype(
                template.parent().isEmpty() ? root : prototype(home.templates().named(template.parent())),
                viewer.context());
        JSDynamicObject constructor = template.entry().kind() == InterfaceEntry.Kind.NAMESPACE
                ? prototype
                : constructor(template.name(), template.constructor(""), prototype);
        prototypes.put(template.name(), prototype);
        constructors.put(template.name(), constructor);
        for (MemberFunction function : template.functions()) {
            if (function.member().availability().includes(home.host())) {
                install(template, function, function.member().isStatic() ? constructor : prototype);
            }
        }
        MemberInstaller constants = new MemberInstaller(viewer, template);
        Stream.of(constructor, prototype).distinct().forEach(constants::installConstants);
        installIteration(template, prototype);
        Properties.hidden(prototype, "constructor", constructor);
        Properties.define(
                prototype,
                Symbol.SYMBOL_TO_STRING_TAG,
                Values.key(template.name()),
                JSAttributes.configurableNotEnumerableNotWritable());
        return prototype;
    }

    private JSDynamicObject constructor(String name, Optional<MemberFunction> body, JSDynamicObject prototype) {
        JSFunctionObject constructor = HostFunctions.constructor(viewer, name, 0, prototype, call -> {
            if (body.isEmpty() && name.startsWith("HTML")) {
                viewer.host().notSimulated("a custom element of privileged script's");
            }
            if (body.isEmpty() || call.newTarget() == null) {
                throw JsError.type("Illegal constructor.");
            }
            return run(body.get(), call);
        });
        // An object of another frame, or one whose Xray is waived, is an instance too.
        Properties.define(
                constructor, Symbol.SYMBOL_HAS_INSTANCE, isInstance(name), JSAttributes.getDefaultNotEnumerable());
        Properties.hidden(constructor, "isInstance", isInstance(name));
        return constructor;
    }

    private JSFunctionObject isInstance(String name) {
        return HostFunctions.create(
                viewer,
                "isInstance",
                1,
                call -> viewer.wrap(call.argument(0))
                        .unwrap(PlatformObject.class)
                        .filter(object -> home.templates().isInstance(object, name))
                        .isPresent());
    }

    private void install(InterfaceTemplate template, MemberFunction function, JSDynamicObject holder) {
        Member member = function.member();
        if (member.kind() == Member.Kind.OPERATION) {
            Properties.enumerable(holder, member.name(), forward(function));
        } else if (member.kind() == Member.Kind.GETTER) {
            JSObject.defineOwnProperty(
                    holder,
                    function.key(),
                    PropertyDescriptor.createAccessor(forward(function), setter(template, function), true, true));
        }
    }

    private JSDynamicObject setter(InterfaceTemplate template, MemberFunction getter) {
        for (MemberFunction each : template.functions()) {
            if (each.member().kind() == Member.Kind.SETTER && each.key().equals(getter.key())) {
                return forward(each);
            }
        }
        String forwarded = template.table().forwarded().get(getter.member().name());
        if (forwarded == null && !getter.member().is(Trait.REPLACEABLE)) {
            return Undefined.instance;
        }
        return HostFunctions.create(viewer, "set " + getter.member().name(), 1, call -> {
            if (forwarded != null && run(getter, call) instanceof JSObject target) {
                JSObject.set(target, Values.key(forwarded), call.argument(0));
            } else if (forwarded == null && call.self() instanceof JSObject self) {
                JSRuntime.createDataProperty(self, getter.key(), call.argument(0));
            }
            return Undefined.instance;
        });
    }

    private JSFunctionObject forward(MemberFunction function) {
        return HostFunctions.create(
                viewer, function.member().name(), function.member().length(), call -> run(function, call));
    }

    private Object run(MemberFunction function, HostCall call) {
        View self = function.member().isStatic() ? null : receiver(call);
        GraalRealm realm = self == null ? home : self.home;
        Object[] arguments =
                Arrays.stream(call.arguments()).map(raw -> lend(raw, realm)).toArray();
        HostCall inside = new HostCall(self == null ? Undefined.instance : self.target, arguments, null, realm, realm);
        return viewer.raw(realm.enter(realm, () -> function.run(inside)));
    }

    /** Null for the window, which is meant where a content script calls a bare function. */
    private @Nullable View receiver(HostCall call) {
        if (JSRuntime.isNullOrUndefined(call.self()) || call.self().equals(viewer.globalThis())) {
            return null;
        }
        Wrapper wrapper = Wrapper.of(call.self());
        if (wrapper == null || !wrapper.choice().grantsAccess()) {
            throw JsError.type("Illegal invocation");
        }
        return wrapper.view();
    }

    /** Java may read and call the viewer's objects. If it hands one to the page, that gets a wrapper. */
    private Object lend(Object raw, GraalRealm borrower) {
        return viewer.wrap(raw) instanceof GraalObject object
                ? new GraalObject(object.realm(), object.raw(), borrower)
                : raw;
    }

    private void installIteration(InterfaceTemplate template, JSDynamicObject prototype) {
        MemberTable.Iteration kind = template.table().iteration();
        if (kind == MemberTable.Iteration.PAIRS) {
            for (String name : List.of("entries", "keys", "values", "forEach")) {
                Properties.enumerable(
                        prototype, name, HostFunctions.create(viewer, name, 0, call -> iterate(name, call)));
            }
            Properties.define(
                    prototype,
                    Symbol.SYMBOL_ITERATOR,
                    JSObject.get(prototype, Values.key("entries")),
                    JSAttributes.getDefaultNotEnumerable());
        } else if (kind != MemberTable.Iteration.ASYNC) {
            Iteration.install(viewer, template, prototype);
        }
    }

    /** Over the pairs as they are now. */
    private Object iterate(String method, HostCall call) {
        PairIterable source = viewer.wrap(call.self())
                .unwrap(PairIterable.class)
                .orElseThrow(() -> JsError.type("Illegal invocation"));
        List<Object> parts = new ArrayList<>();
        for (Map.Entry<?, ?> pair : List.copyOf(source.pairs())) {
            JsValue key = home.toJs(pair.getKey());
            JsValue value = home.toJs(pair.getValue());
            switch (method) {
                case "keys" -> parts.add(key);
                case "values" -> parts.add(value);
                case "entries" -> parts.add(List.of(key, value));
                default ->
                    JSRuntime.call(call.argument(0), call.argument(1), new Object[] {
                        viewer.raw(value), viewer.raw(key), call.self()
                    });
            }
        }
        return method.equals("forEach")
                ? Undefined.instance
                : JSRuntime.call(
                        viewer.intrinsics().get("Array.prototype.values"),
                        viewer.raw(parts),
                        JSArguments.EMPTY_ARGUMENTS_ARRAY);
    }
}

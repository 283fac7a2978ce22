package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSErrorType;
import com.oracle.truffle.js.runtime.JSException;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import dev.cutaway.internal.renderer.bindings.JsObject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An Xray of one of the language's own objects. A plain object or an array is a dictionary of values; a Date, a Map or a
 * Promise has the methods that it was born with; and a Proxy, like anything else, shows nothing.
 */
final class BuiltInXray extends Xray {
    private static final Set<String> OWN_OF_ERROR = Set.of("message", "stack", "cause");
    private static final Set<String> OWN_OF_FUNCTION = Set.of("length", "name", "prototype");

    private final JsObject.Kind nature;
    private final JSDynamicObject prototype;

    BuiltInXray(Wrapper wrapper, GraalRealm home) {
        super(wrapper, home);
        nature = target instanceof JSProxyObject ? JsObject.Kind.OTHER : new GraalObject(home, target).kind();
        prototype = switch (nature) {
            case ARRAY -> viewer.js().getArrayPrototype();
            case FUNCTION -> viewer.js().getFunctionPrototype();
            case PROMISE -> viewer.js().getPromisePrototype();
            case ERROR ->
                viewer.js()
                        .getErrorPrototype(
                                ((JSErrorObject) target).getException() instanceof JSException made
                                        ? made.getErrorType()
                                        : JSErrorType.Error);
            case DATE, REGEXP, MAP, SET, ARRAY_BUFFER, VIEW ->
                (JSDynamicObject) JSObject.get(
                        viewer.intrinsics().get(JSObject.getClassName(target).toString()), JSObject.PROTOTYPE);
            default -> viewer.js().getObjectPrototype();
        };
    }

    private boolean isDictionary() {
        return nature == JsObject.Kind.ORDINARY || nature == JsObject.Kind.ARRAY;
    }

    JsObject.Kind kindForJava() {
        return isDictionary() ? nature : JsObject.Kind.OTHER;
    }

    @Override
    JSDynamicObject inherited() {
        return prototype;
    }

    @Override
    @Nullable
    PropertyDescriptor find(Access access) {
        PropertyDescriptor found = super.find(access);
        boolean needsState = switch (nature) {
            case DATE, REGEXP, MAP, SET, PROMISE, ARRAY_BUFFER, VIEW -> true;
            default -> false;
        };
        if (found == null
                || !needsState
                || describe(access) != null
                || access.name().equals(Optional.of("constructor"))
                || (JSObject.hasOwnProperty(viewer.js().getObjectPrototype(), access.key())
                        && !JSObject.hasOwnProperty(prototype, access.key()))) {
            return found;
        }
        BuiltInMethods methods = new BuiltInMethods(this, nature);
        return convert(
                found,
                value ->
                        JSRuntime.isCallable(value) ? methods.bind(access.name().orElse(""), value) : value);
    }

    @Override
    @Nullable
    PropertyDescriptor own(Access access) {
        String name = access.name().orElse("");
        if (nature == JsObject.Kind.VIEW
                && access.isIndex()
                && wrapper.guard().page().isEmpty()) {
            throw error(
                    "Accessing TypedArray data over Xrays is slow, and forbidden in order to encourage performant code."
                            + " To copy TypedArrays across origin boundaries, consider using Components.utils.cloneInto().");
        }
        boolean shown = switch (nature) {
            case ORDINARY, ARRAY -> true;
            case ERROR -> OWN_OF_ERROR.contains(name);
            case FUNCTION -> OWN_OF_FUNCTION.contains(name);
            case REGEXP -> name.equals("lastIndex");
            case VIEW -> access.isIndex();
            default -> false;
        };
        PropertyDescriptor property = shown ? JSObject.getOwnProperty(target, access.key()) : null;
        return property == null || objection(access.key(), property).isPresent()
                ? null
                : convert(property, this::toViewer);
    }

    /** What keeps an own property of the owner's out of sight, if anything does. */
    private Optional<String> objection(Object key, PropertyDescriptor property) {
        if (property.isAccessorDescriptor()) {
            return Optional.of("an accessor, which would run its owner's code");
        }
        if (JSRuntime.isCallable(property.getValue())) {
            return Optional.of("a function, which would run its owner's code");
        }
        Wrapper foreign = Wrapper.of(property.getValue());
        if (foreign != null && !foreign.choice().grantsAccess()) {
            return Optional.of("an object that its holder has no access to");
        }
        if (foreign == null
                && property.getValue() instanceof JSObject value
                && new GraalObject(home, value).kind() == JsObject.Kind.OTHER) {
            return Optional.of("a Proxy, or another kind of object that has no Xray");
        }
        return isDictionary()
                        && JSObject.hasProperty(prototype, key)
                        && !(nature == JsObject.Kind.ARRAY && key.toString().equals("length"))
                ? Optional.of("a property that would shadow a standard one")
                : Optional.empty();
    }

    @Override
    List<Object> keys() {
        return nature == JsObject.Kind.OTHER || nature == JsObject.Kind.VIEW
                ? List.of()
                : JSObject.ownPropertyKeys(target).stream()
                        .filter(key -> own(new Access(viewer, target, key)) != null)
                        .toList();
    }

    /** A dictionary takes values that its owner could use, and keeps no expandos. */
    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        if (!isDictionary() && !(nature == JsObject.Kind.VIEW && access.isIndex())) {
            return super.define(access, descriptor);
        }
        String where = " on [Object] or [Array] XrayWrapper";
        PropertyDescriptor passed = convert(descriptor, this::toHome);
        PropertyDescriptor existing = JSObject.getOwnProperty(target, access.key());
        Wrapper foreign = passed.hasValue() ? Wrapper.of(passed.getValue()) : null;
        if (passed.isAccessorDescriptor()) {
            throw error("Not allowed to define accessor property" + where);
        } else if (foreign != null && !foreign.choice().grantsAccess()) {
            throw error("Not allowed to define cross-origin object as property" + where);
        } else if (existing != null && existing.isAccessorDescriptor()) {
            throw error("Not allowed to overwrite accessor property" + where);
        } else if (existing == null && JSObject.hasProperty(prototype, access.key())) {
            throw error("Not allowed to shadow non-own Xray-resolved property" + where);
        }
        return atHome(() -> JSObject.defineOwnProperty(target, access.key(), passed));
    }

    @Override
    public boolean delete(Access access) {
        return (isDictionary() && own(access) != null) ? JSObject.delete(target, access.key()) : super.delete(access);
    }

    @Override
    void explainMiss(Access access) {
        PropertyDescriptor hidden =
                target instanceof JSProxyObject ? null : JSObject.getOwnProperty(target, access.key());
        if (hidden != null) {
            access.name()
                    .ifPresent(name -> wrapper.guard()
                            .didHide(
                                    name,
                                    objection(access.key(), hidden).orElse("an expando, which script has added")));
        }
    }
}

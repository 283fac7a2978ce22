package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.Compartment;
import dev.cutaway.internal.renderer.bindings.CompartmentHost;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.members.Availability;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The realm of a {@link CompartmentHost}. */
final class GraalCompartment implements Compartment {
    private static final HiddenKey STATE = new HiddenKey("State");

    private final GraalRealm realm;
    private final Map<String, Object> builtIns = new HashMap<>();

    GraalCompartment(GraalRealm realm) {
        this.realm = realm;
        JSDynamicObject global = realm.js().getGlobalObject();
        JSObjectUtil.putHiddenProperty(global, Values.JAVA_OBJECT, realm.host());
        JSObject.delete(global, Values.key("SharedArrayBuffer"));
        Properties.define(
                global, Symbol.SYMBOL_TO_STRING_TAG, Values.key("Sandbox"), JSAttributes.getDefaultNotEnumerable());
        for (Object key : JSObject.ownPropertyKeys(global)) {
            builtIns.put(key.toString(), JSObject.get(global, key));
        }
    }

    /** One of the language's globals, as this realm had it at first. */
    Optional<Object> builtIn(String name) {
        return Optional.ofNullable(builtIns.get(name));
    }

    @Override
    public void defineWaivers(JsObject holder) {
        defineRaw(holder, "waiveXrays", call -> rewrap(call.argument(0), true));
        defineRaw(holder, "unwaiveXrays", call -> rewrap(call.argument(0), false));
        defineRaw(holder, "isXrayWrapper", call -> {
            Wrapper wrapper = Wrapper.of(call.argument(0));
            return wrapper != null && wrapper.view() instanceof Xray;
        });
    }

    private Object rewrap(Object value, boolean waived) {
        return Wrapper.pass(value, realm, realm, waived);
    }

    @Override
    public void expose(List<String> interfaces) {
        for (String name : interfaces) {
            JSObjectUtil.defineProxyProperty(
                    realm.js().getGlobalObject(),
                    Values.key(name),
                    new LazyGlobal(name, name, Availability.of(false, Exposure.values())),
                    JSAttributes.getDefaultNotEnumerable());
        }
    }

    @Override
    public void inheritFrom(JsObject prototype) {
        realm.run(() -> JSObject.setPrototype(realm.js().getGlobalObject(), (JSDynamicObject) realm.raw(prototype)));
    }

    @Override
    public void defineExpando(JsObject object, String name, JsValue value) {
        realm.run(() ->
                JSRuntime.createDataProperty((JSDynamicObject) realm.raw(object), Values.key(name), realm.raw(value)));
    }

    @Override
    public Optional<Realm> ownerOf(JsObject object) {
        return realm.run(() -> {
            Wrapper wrapper = Wrapper.of(realm.raw(object));
            if (wrapper == null) {
                return Optional.of(realm);
            }
            return wrapper.choice().grantsAccess() ? Optional.of(wrapper.home()) : Optional.empty();
        });
    }

    @Override
    public JsObject unwrap(JsObject object) {
        Wrapper wrapper = Wrapper.of(realm.run(() -> realm.raw(object)));
        return wrapper == null || !wrapper.choice().grantsAccess()
                ? object
                : new GraalObject(wrapper.home(), wrapper.target);
    }

    @Override
    public JsObject export(JsObject function, Realm into, String name, boolean allowCrossOriginArguments) {
        GraalRealm caller = (GraalRealm) into;
        CompartmentHost host = (CompartmentHost) realm.host();
        return (JsObject) caller.value(() ->
                HostFunctions.create(caller, name, (int) function.get("length").toNumber(), call -> {
                    Object[] arguments =
                            Arrays.stream(call.arguments()).map(caller::wrap).toArray();
                    if (!allowCrossOriginArguments
                            && Arrays.stream(call.arguments())
                                    .anyMatch(each -> isForeign(each, caller) && !isOwn(each))) {
                        throw new ThrownValue(
                                caller.construct("Error", "Permission denied to pass object to exported function"));
                    }
                    if (!host.canRunScript()) {
                        throw JsError.type("can't access dead object");
                    }
                    try {
                        return caller.raw(function.call(caller.wrap(call.self()), arguments));
                    } catch (ThrownValue thrown) {
                        if (!isForeign(caller.raw(thrown), caller)) {
                            throw thrown;
                        }
                        host.reportException(thrown);
                        throw DomException.invalidState("An exception was thrown");
                    }
                }));
    }

    private boolean isOwn(Object value) {
        Wrapper wrapper = Wrapper.of(value);
        return wrapper != null && wrapper.home().equals(realm);
    }

    /** A window of another process has nothing here that could be misused. */
    private boolean isForeign(Object value, GraalRealm holder) {
        Wrapper wrapper = Wrapper.of(value);
        return wrapper != null
                ? !wrapper.choice().grantsAccess()
                : Values.javaObject(value) instanceof OriginGuardedObject guarded
                        && guarded.target(holder).isEmpty()
                        && ((CompartmentHost) realm.host()).scopeBehind(guarded).isPresent();
    }

    @Override
    public void defineMethod(JsObject holder, String name, Method body) {
        defineRaw(holder, name, adapt(body));
    }

    @Override
    public void defineGetter(JsObject holder, String name, Method body) {
        realm.run(() -> JSObject.defineOwnProperty(
                ((GraalObject) holder).raw(),
                Values.key(name),
                PropertyDescriptor.createAccessor(
                        HostFunctions.create(realm, "get " + name, 0, adapt(body)), Undefined.instance, true, true)));
    }

    private HostFunctions.Body adapt(Method body) {
        return call -> realm.raw(body.call(
                realm.wrap(call.self()),
                Arrays.stream(call.arguments()).map(realm::wrap).toList()));
    }

    private void defineRaw(JsObject holder, String name, HostFunctions.Body body) {
        holder.define(name, realm.value(() -> HostFunctions.create(realm, name, 0, body)));
    }

    @Override
    public void attach(JsObject object, Object state) {
        JSObjectUtil.putHiddenProperty(((GraalObject) object).raw(), STATE, state);
    }

    @Override
    public <T> Optional<T> attachment(JsValue value, Class<T> type) {
        return Optional.ofNullable(
                        value instanceof GraalObject object
                                ? JSObjectUtil.getHiddenProperty(object.raw(), STATE)
                                : null)
                .filter(type::isInstance)
                .map(type::cast);
    }
}

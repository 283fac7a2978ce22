package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSArrayObject;
import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.builtins.JSProxyObject;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.protocol.privileged.WrapperChoice;
import dev.cutaway.internal.renderer.bindings.CompartmentHost;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A cross-compartment wrapper: what one realm holds in place of another's object, where either is a compartment. The
 * two principals choose the {@link View} that takes each access. The proxy's own target only keeps the language's
 * invariants.
 */
final class Wrapper implements Traps {
    /** Where an object keeps its wrappers, so that each viewer always gets the same one. */
    private static final HiddenKey WRAPPERS = new HiddenKey("Wrappers");

    private record Viewer(GraalRealm realm, boolean waived) {}

    private record Made(Map<Viewer, JSDynamicObject> proxies) {}

    final GraalRealm viewer;
    final JSDynamicObject target;
    final boolean waived;
    private final GraalRealm source;
    private final CompartmentHost guard;
    private @Nullable View view;

    private Wrapper(GraalRealm viewer, JSDynamicObject target, GraalRealm source, boolean waived) {
        this.viewer = viewer;
        this.target = target;
        this.source = source;
        this.waived = waived;
        guard = (CompartmentHost) (viewer.isCompartment() ? viewer : source).host();
    }

    static @Nullable Wrapper of(Object raw) {
        return raw instanceof JSProxyObject proxy && Proxies.trapsOf(proxy) instanceof Wrapper wrapper ? wrapper : null;
    }

    /** A value of one realm's, as the other may hold it. No wrapper is ever wrapped. */
    @SuppressWarnings("ReferenceEquality")
    static Object pass(Object raw, GraalRealm from, GraalRealm to, boolean waived) {
        if (!(raw instanceof JSObject object)) {
            return raw;
        }
        Wrapper passed = of(object);
        JSDynamicObject target = passed == null ? object : passed.target;
        GraalRealm source = passed == null ? from : passed.source;
        if (source == to || (!source.isCompartment() && !to.isCompartment())) {
            return target;
        }
        Made made = (Made) JSObjectUtil.getHiddenProperty(target, WRAPPERS);
        if (made == null) {
            made = new Made(new HashMap<>());
            JSObjectUtil.putHiddenProperty(target, WRAPPERS, made);
        }
        Wrapper wrapper = new Wrapper(to, target, source, waived);
        if (waived && !wrapper.choice().grantsAccess()) {
            return pass(raw, from, to, false);
        }
        return made.proxies().computeIfAbsent(new Viewer(to, waived), unused -> wrapper.newProxy());
    }

    private JSDynamicObject newProxy() {
        JSDynamicObject shell;
        if (JSRuntime.isCallable(target)) {
            shell = HostFunctions.constructor(
                    viewer, "", 0, viewer.js().getObjectPrototype(), call -> view().call(call));
            Properties.define(shell, JSObject.PROTOTYPE, Undefined.instance, JSAttributes.getDefault());
            JSObject.delete(shell, JSObject.PROTOTYPE);
        } else if (target instanceof JSArrayObject && choice().grantsAccess()) {
            shell = (JSDynamicObject) viewer.raw(List.of());
        } else {
            shell = JSOrdinary.createWithNullPrototype(viewer.context());
        }
        guard.didWrap(choice());
        return viewer.proxies().create(this, shell, null);
    }

    CompartmentHost guard() {
        return guard;
    }

    @Nullable
    OriginGuardedObject guarded() {
        return Values.javaObject(target) instanceof OriginGuardedObject guarded ? guarded : null;
    }

    /** The realm of the object's owner. A WindowProxy's changes as its frame navigates. */
    GraalRealm home() {
        Object object = Values.javaObject(target);
        ScriptHost owner = object instanceof OriginGuardedObject guarded
                ? guard.scopeBehind(guarded).orElse(null)
                : object instanceof PlatformObject platform ? platform.homeScope() : null;
        return owner == null ? source : (GraalRealm) owner.realm();
    }

    WrapperChoice choice() {
        WrapperChoice choice = WrapperChoice.of(guard.principalOf(viewer.host()), guard.principalOf(home().host()));
        OriginGuardedObject guarded = guarded();
        return guarded != null && guard.scopeBehind(guarded).isEmpty()
                ? new WrapperChoice(choice.caller(), "a window of another process", WrapperChoice.Kind.CROSS_ORIGIN)
                : choice;
    }

    @SuppressWarnings("ReferenceEquality")
    View view() {
        OriginGuardedObject guarded = guarded();
        if (view == null || (guarded != null && (view.home != home() || !choice().grantsAccess()))) {
            view = switch (choice().wrapper()) {
                case TRANSPARENT ->
                    wantsXrays(viewer) || wantsXrays(home()) ? xray() : new TransparentView(this, home());
                case XRAY -> xray();
                case OPAQUE, CROSS_ORIGIN -> guarded == null ? new OpaqueView(this, home()) : crossOrigin(guarded);
            };
        }
        return view;
    }

    private static boolean wantsXrays(GraalRealm realm) {
        return realm.host() instanceof CompartmentHost host && host.wantsXrays();
    }

    /** A sandbox's global has no native state for an Xray to show. */
    private View xray() {
        Object object = Values.javaObject(target);
        if (waived || object instanceof CompartmentHost) {
            return new TransparentView(this, home());
        }
        return object == null ? new BuiltInXray(this, home()) : new DomXray(this, home());
    }

    /** The few members that any origin may use are those that a page of another origin finds. */
    private View crossOrigin(OriginGuardedObject guarded) {
        GraalRealm stranger =
                guard.page().map(page -> (GraalRealm) page.realm()).orElse(source);
        return guarded.target(stranger).isEmpty() ? new TransparentView(this, stranger) : new OpaqueView(this, home());
    }

    /** Java works on the object itself where the viewer may, except that it reads a plain one through the Xray. */
    @Override
    public @Nullable JsValue behind() {
        View seen = view();
        return seen instanceof OpaqueView || kind() != JsObject.Kind.OTHER ? null : seen.home.wrap(target);
    }

    @Override
    public JsObject.Kind kind() {
        return view() instanceof BuiltInXray xray ? xray.kindForJava() : JsObject.Kind.OTHER;
    }

    @Override
    public Object get(Access access, Object receiver) {
        if (access.name().equals(Optional.of("wrappedJSObject")) && (waived || view() instanceof Xray)) {
            guard.didWaive();
            return pass(target, source, viewer, true);
        }
        return view().get(access, receiver);
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        return view().set(access, value, receiver);
    }

    @Override
    public boolean has(Access access) {
        return view().has(access);
    }

    @Override
    public boolean delete(Access access) {
        return view().delete(access);
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        PropertyDescriptor property = view().describe(access);
        if (property != null && !property.getConfigurable()) {
            if (guarded() != null) {
                property.setConfigurable(true);
            } else {
                Traps.super.define(access, property);
            }
        }
        return property;
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        return view().define(access, descriptor) && describe(access) != null;
    }

    @Override
    public List<Object> ownKeys(Access access) {
        return view().ownKeys(access);
    }

    @Override
    public Object prototype(Access access) {
        return view().prototype(access);
    }

    @Override
    public boolean setPrototype(Access access, JSDynamicObject prototype) {
        return view().setPrototype(access, prototype);
    }
}

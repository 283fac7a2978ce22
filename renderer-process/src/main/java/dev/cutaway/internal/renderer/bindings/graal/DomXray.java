package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An Xray of a platform object. It asks the Java object, and never the owner's reflection of it. */
final class DomXray extends Xray {
    private final PlatformObject object;
    private final InterfaceTemplate template;
    private final NativeMembers natives;

    DomXray(Wrapper wrapper, GraalRealm home) {
        super(wrapper, home);
        OriginGuardedObject guarded = wrapper.guarded();
        object = guarded == null
                ? (PlatformObject) Objects.requireNonNull(Values.javaObject(target))
                : guarded.target(home).orElseThrow();
        template = home.templates().of(object);
        natives = NativeMembers.of(viewer, home);
    }

    @Override
    JSDynamicObject inherited() {
        return natives.prototype(template);
    }

    private List<?> items() {
        OriginGuardedObject guarded = wrapper.guarded();
        if (guarded != null) {
            return guarded.indexed();
        }
        return object instanceof IndexedProperties indexed ? indexed.items() : List.of();
    }

    /** No name that markup has chosen hides a member, not even on a form or a document. */
    private Optional<String> freeName(Access access) {
        return access.name()
                .filter(name -> object instanceof NamedProperties && !JSObject.hasProperty(inherited(), access.key()));
    }

    @Override
    @Nullable
    PropertyDescriptor own(Access access) {
        Optional<Object> global =
                object instanceof ScriptHost ? access.name().flatMap(natives::global) : Optional.empty();
        if (global.isPresent()) {
            return PropertyDescriptor.createData(global.get(), false, true, true);
        }
        Optional<?> value = access.isIndex() ? access.itemOf(items()) : Optional.empty();
        if (value.isEmpty()) {
            value = freeName(access)
                    .flatMap(name -> ((NamedProperties) object).namedProperty(name))
                    // A window shows its frames by name, and none of its elements.
                    .filter(found -> !(object instanceof ScriptHost) || found instanceof OriginGuardedObject);
        }
        return value.map(found -> PropertyDescriptor.createData(
                        fromHome(() -> home.raw(found)),
                        access.isIndex() || !(object instanceof NamedProperties named && named.hasReadOnlyNames()),
                        true,
                        true))
                .orElse(null);
    }

    @Override
    List<Object> keys() {
        List<Object> keys = new ArrayList<>(Traps.indexKeys(items().size()));
        if (object instanceof NamedProperties named) {
            named.propertyNames().forEach(name -> keys.add(Values.key(name)));
        }
        return keys;
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        if (access.isIndex() && object instanceof IndexedProperties indexed) {
            return descriptor.hasValue()
                    && change(() -> indexed.setItem(
                            Long.parseLong(access.key().toString()), viewer.wrap(descriptor.getValue())));
        }
        Optional<String> name = freeName(access).filter(unused -> descriptor.hasValue());
        if (name.isPresent()
                && change(() ->
                        ((NamedProperties) object).setNamedProperty(name.get(), viewer.wrap(descriptor.getValue())))) {
            return true;
        }
        return super.define(
                access,
                JSObject.hasOwnProperty(expandos, access.key()) || own(access) == null
                        ? descriptor
                        : PropertyDescriptor.createDataDefault(
                                descriptor.hasValue() ? descriptor.getValue() : Undefined.instance));
    }

    @Override
    public boolean delete(Access access) {
        freeName(access)
                .ifPresent(name -> change(() -> {
                    ((NamedProperties) object).deleteNamedProperty(name);
                    return true;
                }));
        return super.delete(access);
    }

    private boolean change(Supplier<Boolean> work) {
        return atHome(() -> home.reactions().around(work));
    }

    @Override
    void explainMiss(Access access) {
        access.name().ifPresent(name -> {
            JSDynamicObject reflection = ((GraalObject) object.wrapper(home)).raw();
            if (JSObject.hasOwnProperty(reflection, access.key())) {
                wrapper.guard().didHide(name, "an expando, which script has added to the " + template.name());
                return;
            }
            home.templates().lineage(template).stream()
                    .filter(each -> StandardNames.has(each, name, home.host().isSecureContext()))
                    .findFirst()
                    .ifPresent(each -> viewer.host().testedInVain(each + "." + name));
        });
    }
}

package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.FallbackProperties;
import dev.cutaway.internal.renderer.bindings.IndexedProperties;
import dev.cutaway.internal.renderer.bindings.NamedProperties;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sits at the end of a prototype chain, and so sees every name that an object lacks. If browsers have that name, it
 * warns; the script still finds nothing, so feature tests tell the truth. Behind a global object it is also the <a
 * href="https://webidl.spec.whatwg.org/#named-properties-object">named properties object</a>.
 */
record FallbackTraps(GraalRealm realm, InterfaceTemplate owner, boolean isGlobal) implements Traps {
    private Optional<?> named(Access access) {
        if (isGlobal && access.isIndex() && realm.host() instanceof IndexedProperties indexed) {
            return access.itemOf(indexed.items());
        }
        return isGlobal && realm.host() instanceof NamedProperties named
                ? access.name().flatMap(named::namedProperty).filter(unused -> !Traps.super.has(access))
                : Optional.empty();
    }

    private Optional<Object> fallback(Access access, Object receiver) {
        return Values.javaObject(receiver) instanceof FallbackProperties object && !Traps.super.has(access)
                ? access.name().flatMap(object::fallbackProperty).map(realm::raw)
                : Optional.empty();
    }

    @Override
    public Object get(Access access, Object receiver) {
        return named(access)
                .map(realm::raw)
                .or(() -> fallback(access, receiver))
                .orElseGet(() -> {
                    warnIfStandard(access, interfacesOf(receiver));
                    return Traps.super.get(access, receiver);
                });
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        // A page that brings its own global, such as a polyfill, skips nothing.
        if (!isGlobal || access.name().filter(name -> name.startsWith("on")).isPresent()) {
            warnIfStandard(access, interfacesOf(receiver));
        }
        return Traps.super.set(access, value, receiver);
    }

    @Override
    public boolean has(Access access) {
        if (named(access).isPresent()) {
            return true;
        }
        warnIfStandard(access, realm.templates().lineage(owner));
        return Traps.super.has(access);
    }

    /** A global object has a fallback of its own, which speaks for it. */
    private List<String> interfacesOf(Object receiver) {
        if (!(Values.javaObject(receiver) instanceof PlatformObject object) || object instanceof ScriptHost) {
            return realm.templates().lineage(owner);
        }
        List<String> names =
                new ArrayList<>(realm.templates().lineage(realm.templates().of(object)));
        if (object instanceof FallbackProperties plainer) {
            plainer.missingInterface().ifPresent(names::add);
        }
        return names;
    }

    private void warnIfStandard(Access access, List<String> interfaces) {
        access.name()
                .ifPresent(name -> interfaces.stream()
                        .filter(each ->
                                StandardNames.has(each, name, realm.host().isSecureContext()))
                        .findFirst()
                        .filter(each -> !Traps.super.has(access))
                        .ifPresent(each -> access.caller().host().notSimulated(isGlobal ? name : each + "." + name)));
    }
}

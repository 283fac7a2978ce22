package dev.cutaway.internal.renderer.script.graal;

import dev.cutaway.internal.renderer.script.IndexedProperties;
import dev.cutaway.internal.renderer.script.NamedProperties;
import dev.cutaway.internal.renderer.script.PlatformObject;
import dev.cutaway.internal.renderer.script.ScriptHost;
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

    @Override
    public Object get(Access access, Object receiver) {
        return named(access).map(realm::raw).orElseGet(() -> {
            warnIfStandard(access, interfaceOf(receiver));
            return Traps.super.get(access, receiver);
        });
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        // A page that brings its own global, such as a polyfill, skips nothing.
        if (!isGlobal || access.name().filter(name -> name.startsWith("on")).isPresent()) {
            warnIfStandard(access, interfaceOf(receiver));
        }
        return Traps.super.set(access, value, receiver);
    }

    @Override
    public boolean has(Access access) {
        if (named(access).isPresent()) {
            return true;
        }
        warnIfStandard(access, owner);
        return Traps.super.has(access);
    }

    /** A global object has a fallback of its own, which speaks for it. */
    private InterfaceTemplate interfaceOf(Object receiver) {
        return Values.javaObject(receiver) instanceof PlatformObject object && !(object instanceof ScriptHost)
                ? realm.templates().of(object)
                : owner;
    }

    private void warnIfStandard(Access access, InterfaceTemplate template) {
        access.name()
                .ifPresent(name -> realm.templates().lineage(template).stream()
                        .filter(each ->
                                StandardNames.has(each, name, realm.host().isSecureContext()))
                        .findFirst()
                        .filter(each -> !Traps.super.has(access))
                        .ifPresent(each -> access.caller().host().notSimulated(isGlobal ? name : each + "." + name)));
    }
}

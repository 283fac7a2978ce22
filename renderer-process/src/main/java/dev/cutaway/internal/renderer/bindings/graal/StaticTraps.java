package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.builtins.JSOrdinary;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;

/**
 * As {@link FallbackTraps}, for the static members of a constructor or a namespace. It stands only behind one that lacks
 * some, so the others keep the prototype that they have in a browser.
 */
record StaticTraps(GraalRealm realm, String owner) implements Traps {

    /** For a realm that has only the language's own globals so far. */
    static void watchBuiltIns(GraalRealm realm) {
        JSDynamicObject global = realm.js().getGlobalObject();
        realm.templates()
                .incompleteBuiltIns(() -> JSObject.ownPropertyKeys(global).stream()
                        .map(Object::toString)
                        .filter(name -> !StandardNames.statics(name).isEmpty()
                                && lacksSome(name, (JSDynamicObject) JSObject.get(global, Values.key(name))))
                        .toList())
                .forEach(name -> watch(realm, name, (JSDynamicObject) JSObject.get(global, Values.key(name))));
    }

    static void watch(GraalRealm realm, String name, JSDynamicObject holder) {
        if (lacksSome(name, holder)) {
            JSDynamicObject target = JSOrdinary.createWithPrototype(JSObject.getPrototype(holder), realm.context());
            JSObject.setPrototype(holder, realm.proxies().create(new StaticTraps(realm, name), target, null));
        }
    }

    private static boolean lacksSome(String name, JSDynamicObject holder) {
        return !StandardNames.statics(name).stream()
                .allMatch(member -> JSObject.hasOwnProperty(holder, Values.key(member)));
    }

    @Override
    public Object get(Access access, Object receiver) {
        warnIfStandard(access);
        return Traps.super.get(access, receiver);
    }

    @Override
    public boolean has(Access access) {
        warnIfStandard(access);
        return Traps.super.has(access);
    }

    private void warnIfStandard(Access access) {
        access.name()
                .filter(name ->
                        StandardNames.has(owner + "+static", name, realm.host().isSecureContext()))
                .ifPresent(name -> access.caller().host().notSimulated(owner + "." + name));
    }
}

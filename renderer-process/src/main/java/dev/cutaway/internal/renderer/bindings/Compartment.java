package dev.cutaway.internal.renderer.bindings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a {@link CompartmentHost} can do with its realm, beyond what a page can. */
public interface Compartment {
    /** A function's body, which also gets its {@code this}. */
    interface Method {
        @Nullable
        Object call(JsValue self, List<JsValue> arguments);
    }

    /** Defines {@code waiveXrays}, {@code unwaiveXrays} and {@code isXrayWrapper}, which see wrappers that Java does not. */
    void defineWaivers(JsObject holder);

    /** Gives the global these web interfaces of its own. */
    void expose(List<String> interfaces);

    /** Makes the global inherit from its view of that object, as a content script's does from its window. */
    void inheritFrom(JsObject prototype);

    /** Gives an Xray a property that only this compartment sees. */
    void defineExpando(JsObject object, String name, JsValue value);

    /** The realm that an object belongs to, unless this compartment has no access to it. */
    Optional<Realm> ownerOf(JsObject object);

    /** The object itself, where Java was given an Xray of a plain object or an array. */
    JsObject unwrap(JsObject object);

    /** A function of the other realm's that calls one of this compartment's. */
    JsObject export(JsObject function, Realm into, String name, boolean allowCrossOriginArguments);

    void defineMethod(JsObject holder, String name, Method body);

    void defineGetter(JsObject holder, String name, Method body);

    /** Ties a Java object to a script's, where no script finds it. */
    void attach(JsObject object, Object state);

    <T> Optional<T> attachment(JsValue value, Class<T> type);
}

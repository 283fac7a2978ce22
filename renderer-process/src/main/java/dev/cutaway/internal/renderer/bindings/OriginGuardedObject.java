package dev.cutaway.internal.renderer.bindings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An object that other origins can hold but hardly use: a WindowProxy or a Location. Scripts see
 * one proxy for its whole life, and each access asks anew who is calling.
 *
 * <p>The engine supplies the rest of <a
 * href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#cross-origin-objects">the
 * rules</a>: across origins the prototype is null, {@code then} and the well-known symbols are
 * undefined, and anything else throws {@link #accessDenied}. As a {@code this} or an argument the
 * proxy stands for its {@link #target}; {@link JsValue#unwrap} also finds this object itself.
 */
public abstract class OriginGuardedObject implements JsConvertible {
    private @Nullable JsObject proxy;

    /** The object that takes every access, if the caller has its origin. */
    public abstract Optional<PlatformObject> target(Realm caller);

    /**
     * A property that any origin may read, or empty for any other name. A method is a {@link
     * Realm#newFunction} of the caller's realm, and null is {@link JsNullish#NULL}.
     */
    public abstract Optional<Object> crossOriginGet(Realm caller, String name);

    /** Writes a property for another origin, and says whether that is allowed. */
    public abstract boolean crossOriginSet(Realm caller, String name, JsValue value);

    /** The names that other origins may read or write. */
    public abstract List<String> crossOriginNames();

    /** The SecurityError for a forbidden access to the named property. */
    public abstract DomException accessDenied(Realm caller, String name);

    /** The indexed properties, which every origin may read. */
    public List<? extends JsConvertible> indexed() {
        return List.of();
    }

    @Override
    public final JsValue toJs(Realm realm) {
        if (proxy == null) {
            proxy = realm.newProxy(this);
        }
        return proxy;
    }
}

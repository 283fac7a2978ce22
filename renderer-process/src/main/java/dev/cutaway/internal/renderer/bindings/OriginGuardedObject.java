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

    /** The interface of its target. */
    public abstract String interfaceName();

    /** The attributes that any origin may read, and the operations that it may call. */
    public abstract List<String> crossOriginReads();

    /** The attributes that any origin may write. */
    public abstract List<String> crossOriginWrites();

    /** What those members get as {@code this} from another origin. The target may be in another process. */
    public abstract Object crossOriginReceiver();

    /** The indexed properties, which every origin may read. */
    public List<? extends JsConvertible> indexed() {
        return List.of();
    }

    /** A named property that every origin may read. */
    public Optional<? extends JsConvertible> crossOriginNamed(String name) {
        return Optional.empty();
    }

    /** A script is about to read that property, or to write one of {@link #crossOriginWrites}. */
    public void willUse(Realm caller, String name) {}

    /** The SecurityError for a forbidden access to the named property. */
    public abstract DomException accessDenied(Realm caller, String name);

    @Override
    public final JsValue toJs(Realm realm) {
        if (proxy == null) {
            proxy = realm.newProxy(this);
        }
        return proxy;
    }
}

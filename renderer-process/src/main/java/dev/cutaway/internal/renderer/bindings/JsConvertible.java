package dev.cutaway.internal.renderer.bindings;

/** A Java object that knows how scripts see it. */
public interface JsConvertible {
    /** The value for scripts; {@code realm} is the one that asks. */
    JsValue toJs(Realm realm);
}

package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;

/** Any JavaScript value. Two objects are equal when they are the same object. */
public sealed interface JsValue permits JsNullish, JsBoolean, JsNumber, JsBigInt, JsString, JsSymbol, JsObject {

    default boolean isNullish() {
        return this instanceof JsNullish;
    }

    default boolean isUndefined() {
        return this == JsNullish.UNDEFINED;
    }

    /** ECMAScript's ToBoolean. */
    boolean toBoolean();

    /** ECMAScript's ToString, which may run script and throw. */
    String toText();

    /** ECMAScript's ToNumber, which may run script and throw. */
    double toNumber();

    /** The Java object behind this value, if it is one of that type. */
    default <T> Optional<T> unwrap(Class<T> type) {
        return Optional.empty();
    }
}

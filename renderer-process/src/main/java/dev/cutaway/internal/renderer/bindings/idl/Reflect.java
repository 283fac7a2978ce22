package dev.cutaway.internal.renderer.bindings.idl;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Attributes that <a
 * href="https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflect">reflect</a>
 * content attributes, where the IDL does not say so in a way that can be generated. Each value lists names separated by spaces. The content attribute's name is
 * the same in lower case, unless it is given as in {@code className=class}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Reflect {
    String strings() default "";

    String booleans() default "";

    /** Those that are resolved against the document's base URL. */
    String urls() default "";
}
